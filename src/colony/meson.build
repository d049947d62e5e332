colony_deps = [model_dep]

colony_lib = static_library('colony',
  'plan.c',
  'registry.c',
  dependencies: colony_deps,
)

colony_dep = declare_dependency(link_with: colony_lib, dependencies: colony_deps)
