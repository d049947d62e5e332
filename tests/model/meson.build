foreach name : ['distance', 'edit', 'generate', 'history', 'neighbours', 'problem', 'scaling',
                'settings', 'solution', 'spreads', 'street-map']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep),
    suite: 'model', kwargs: test_options)
endforeach

test('edge-set', executable('test-edge-set', 'test-edge-set.c', dependencies: harness_dep),
  suite: 'model', kwargs: test_options)
