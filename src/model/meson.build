model_deps = [
  dependency('gio-2.0', version: '>= 2.74'),
  cc.find_library('m'),
  declare_dependency(include_directories: [public_include, private_include]),
]

model_lib = static_library('model',
  'ants.c',
  'colours.c',
  'distance.c',
  'edit.c',
  'error.c',
  'generate.c',
  'geometry.c',
  'history.c',
  'neighbours.c',
  'number.c',
  'partition.c',
  'pheromone-levels.c',
  'points.c',
  'problem.c',
  'scaling.c',
  'setting-table.c',
  'settings.c',
  'snapshot.c',
  'solution.c',
  'sweep-table.c',
  'territories.c',
  'trace.c',
  'view.c',
  dependencies: model_deps,
)

model_dep = declare_dependency(link_with: model_lib, dependencies: model_deps)
