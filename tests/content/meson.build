foreach name : ['lessons', 'samples']
  test(name,
    executable('test-' + name, 'test-' + name + '.c', name == 'lessons' ? 'showing.c' : [],
      dependencies: [support_dep, content_dep, export_dep]),
    suite: 'content', kwargs: test_options)
endforeach
