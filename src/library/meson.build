# What the window and the command line share.
library_deps = [run_dep, formats_dep, render_dep]

library_lib = static_library('library',
  'language.c',
  'lesson.c',
  'output.c',
  'samples.c',
  lessons_resource,
  samples_resource,
  dependencies: library_deps,
)

library_dep = declare_dependency(link_with: library_lib, dependencies: library_deps)
