content_deps = [run_dep, formats_dep]

content_lib = static_library('content',
  'language.c',
  'lesson.c',
  'samples.c',
  lessons_resource,
  samples_resource,
  dependencies: content_deps,
)

content_dep = declare_dependency(link_with: content_lib, dependencies: content_deps)
