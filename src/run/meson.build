run_deps = [colony_dep]

run_lib = static_library('run',
  'command.c',
  'firmness.c',
  'mailbox.c',
  'narration.c',
  'options.c',
  'resume.c',
  'run.c',
  'runner.c',
  'solve.c',
  'stop-signals.c',
  'study/noise.c',
  'study/sweep-axis.c',
  'study/sweep-grid.c',
  'study/sweep.c',
  'timeline.c',
  'worker.c',
  dependencies: run_deps,
)

run_dep = declare_dependency(link_with: run_lib, dependencies: run_deps)
