foreach name : ['ants', 'curve', 'runs', 'teams']
  test('hybrid-' + name,
    executable('test-hybrid-' + name, 'test-' + name + '.c', dependencies: harness_dep),
    suite: 'colony', kwargs: test_options)
endforeach
