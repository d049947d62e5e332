foreach name : ['geometry', 'kd-tree', 'number', 'parallel', 'partition', 'random', 'rank-test',
                'statistics']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep),
    suite: 'base', kwargs: test_options)
endforeach
