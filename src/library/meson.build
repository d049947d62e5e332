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

# The library for other programs. Symbols are hidden unless include/ marks them with FMC_API.
public_lib = shared_library('formicary',
  link_whole: [model_lib, colony_lib, formats_lib, run_lib],
  link_args: cc.get_supported_link_arguments('-Wl,--gc-sections'),
  dependencies: [colony_deps, formats_deps],
  version: meson.project_version(),
  install: true,
)

public_dep = declare_dependency(
  link_with: public_lib,
  include_directories: public_include,
  dependencies: dependency('gio-2.0'),
)

import('pkgconfig').generate(public_lib,
  description: 'Ant colonies for the multiple travelling salesman problem',
  requires: 'gio-2.0 >= 2.74',
)
