runs_lib = static_library('runs', 'runs.c', dependencies: [support_dep, run_dep])

foreach name : ['decision-table', 'command', 'narration', 'reference', 'run', 'runner', 'sweep', 'timeline', 'tuner', 'racing']
  test(name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: runs_lib, dependencies: [support_dep, run_dep]),
    suite: 'run', kwargs: test_options)
endforeach

test('resume',
  executable('test-resume', 'test-resume.c',
    link_with: runs_lib, dependencies: [support_dep, run_dep, formats_dep]),
  suite: 'run', kwargs: test_options)
