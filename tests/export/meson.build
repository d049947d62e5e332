test('animation',
  executable('test-animation', 'test-animation.c', dependencies: [export_dep, pictures_dep]),
  suite: 'export', kwargs: test_options)

test('palette',
  executable('test-palette', 'test-palette.c', dependencies: [export_dep, support_dep]),
  suite: 'export', kwargs: test_options)
