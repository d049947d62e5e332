base_deps = [
  dependency('gio-2.0', version: '>= 2.74'),
  cc.find_library('m'),
  declare_dependency(include_directories: [public_include, private_include]),
]

base_lib = static_library('base',
  'error.c',
  'geometry.c',
  'kd-tree.c',
  'number.c',
  'parallel.c',
  'partition.c',
  'percent.c',
  'rank-test.c',
  'statistics.c',
  dependencies: base_deps,
)

base_dep = declare_dependency(link_with: base_lib, dependencies: base_deps)
