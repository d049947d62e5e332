foreach name : ['lessons', 'samples']
  test(name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [support_dep, content_dep, export_dep]),
    suite: 'content', kwargs: test_options)
endforeach
