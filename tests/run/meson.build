runs_lib = static_library('runs', 'runs.c', dependencies: [support_dep, run_dep])

foreach name : ['decision-table', 'command', 'mailbox', 'narration', 'reference', 'run', 'runner',
                'standings', 'sweep', 'timeline', 'tuner', 'racing']
  test(name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: runs_lib, dependencies: [support_dep, run_dep]),
    suite: 'run', kwargs: test_options)
endforeach

foreach name : ['finite', 'resume']
  test(name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: runs_lib, dependencies: [support_dep, run_dep, formats_dep]),
    suite: 'run', kwargs: test_options)
endforeach

test('firmness', executable('test-firmness', 'test-firmness.c', dependencies: [harness_dep, run_dep]),
  suite: 'run', kwargs: test_options)
