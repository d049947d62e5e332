run_deps = [colony_dep]

run_lib = static_library('run',
  'command.c',
  'firmness.c',
  'mailbox.c',
  'narration.c',
  'noise.c',
  'options.c',
  'run.c',
  'runner.c',
  'solve.c',
  'sweep-axis.c',
  'sweep-grid.c',
  'sweep.c',
  'timeline.c',
  'worker.c',
  dependencies: run_deps,
)

run_dep = declare_dependency(link_with: run_lib, dependencies: run_deps)
