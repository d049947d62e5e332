program_deps = [support_dep, dependency('json-glib-1.0')]

program_lib = static_library('program', 'program.c',
  c_args: '-DCLI_PATH="@0@"'.format(cli_program.full_path()),
  dependencies: program_deps,
)

foreach name : ['commands', 'keeping', 'pictures', 'proofs', 'solve', 'steered', 'tune', 'unused-flags', 'usage', 'video']
  test(name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: program_lib, dependencies: program_deps),
    depends: cli_program, suite: 'cli', kwargs: test_options)
endforeach

test('signals', find_program('test-signals.py'), args: cli_program, suite: 'cli',
  kwargs: test_options)
