pictures_dep = declare_dependency(
  link_with: static_library('pictures', 'pictures.c', dependencies: [render_dep, support_dep]),
  dependencies: [render_dep, support_dep],
)

foreach name : ['map', 'colours', 'pen', 'scene', 'colony-layers', 'names', 'layout',
                'trace', 'charts', 'export']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: pictures_dep),
    suite: 'render', kwargs: test_options)
endforeach
