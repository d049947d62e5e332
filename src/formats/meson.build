formats_deps = [model_dep, dependency('uchardet')]

formats_lib = static_library('formats',
  'json-writer.c',
  dependencies: formats_deps,
)

formats_dep = declare_dependency(link_with: formats_lib, dependencies: formats_deps)
