colony_deps = [model_dep]

subdir('hybrid')

colony_lib = static_library('colony',
  'ant-system.c',
  'bounds.c',
  'bounds/forest.c',
  'bounds/nearest.c',
  'bounds/reach.c',
  'exact.c',
  'jump.c',
  'nest/ant.c',
  'nest/kernels.c',
  'nest/nest.c',
  'nest/pheromone.c',
  'nest/rehearsal.c',
  'nest/shortlist.c',
  'nest/terrain.c',
  'nest/trails.c',
  'nest/watch.c',
  'nest/wheel.c',
  'picket.c',
  'plan.c',
  'registry.c',
  hybrid_sources,
  dependencies: colony_deps,
)

colony_dep = declare_dependency(link_with: colony_lib, dependencies: colony_deps)
