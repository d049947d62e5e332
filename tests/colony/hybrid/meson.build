draw_lib = static_library('draw', 'draw.c', dependencies: harness_dep)

foreach name : ['ants', 'crossover', 'moves', 'neighbours', 'polish', 'runs', 'teams']
  test('hybrid-' + name,
    executable('test-hybrid-' + name, 'test-' + name + '.c',
      link_with: draw_lib, dependencies: harness_dep),
    suite: 'colony', kwargs: test_options)
endforeach
