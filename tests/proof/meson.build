foreach name : ['bounds', 'proof']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: harness_dep),
    suite: 'proof', kwargs: test_options)
endforeach
