foreach name : ['distance', 'edit', 'generate', 'history', 'problem', 'scaling', 'settings', 'solution']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep),
    suite: 'model', kwargs: test_options)
endforeach
