foreach name : ['candidates', 'crossover', 'moves', 'polish', 'routes']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: harness_dep),
    suite: 'search', kwargs: test_options)
endforeach
