foreach name : ['bounds', 'proof', 'trees-and-paths']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: harness_dep),
    suite: 'proof', kwargs: test_options)
endforeach
