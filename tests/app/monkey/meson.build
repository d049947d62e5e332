monkey = executable('test-monkey',
  'actions.c',
  'checks.c',
  'chooser.c',
  'controls.c',
  'files.c',
  'input.c',
  'monkey.c',
  'parameters.c',
  'scenarios.c',
  'test-monkey.c',
  dependencies: [harness_dep, town_dep],
  # chooser.c comes first, so its two functions replace those of the application's file chooser.
  link_args: '-Wl,--allow-multiple-definition',
)
test('monkey', with_display, args: monkey, kwargs: window_options)
