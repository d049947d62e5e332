test('animation',
  executable('test-animation', 'test-animation.c', dependencies: [export_dep, pictures_dep]),
  suite: 'export', kwargs: test_options)
