render_deps = [
  model_dep,
  dependency('cairo', version: '>= 1.16'),
  dependency('cairo-pdf'),
  dependency('cairo-svg'),
  dependency('pangocairo'),
]

render_lib = static_library('render',
  'theme.c',
  dependencies: render_deps,
)

render_dep = declare_dependency(link_with: render_lib, dependencies: render_deps)
