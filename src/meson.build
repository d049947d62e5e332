# Each folder is a static library that names the ones it may include from.
private_include = include_directories('.')

subdir('base')
subdir('model')
subdir('search')
subdir('proof')
subdir('colony')
subdir('formats')
subdir('roads')
subdir('render')
subdir('run')
subdir('content')
subdir('export')
subdir('cli')
if get_option('gui')
  subdir('app')
endif

# The library for other programs. Symbols are hidden unless include/ marks them with FMC_API.
public_lib = shared_library('formicary',
  link_whole: [base_lib, model_lib, search_lib, proof_lib, colony_lib, formats_lib, run_lib],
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
