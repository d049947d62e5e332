hybrid_cases = static_library('hybrid-cases', 'cases.c', dependencies: [support_dep, colony_dep])

foreach name : ['ants', 'moves', 'neighbours', 'polish', 'runs']
  test('hybrid-' + name,
    executable('test-hybrid-' + name, 'test-' + name + '.c',
      link_with: hybrid_cases, dependencies: [support_dep, colony_dep]),
    suite: 'colony', kwargs: test_options)
endforeach
