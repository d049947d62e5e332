# The lists beside these tests only grow.
test('command-line', find_program('test-command-line.py'),
  args: get_option('gui') ? [cli_program, formicary] : [cli_program], suite: 'released',
  kwargs: test_options)
test('symbols', find_program('test-symbols'), args: public_lib, suite: 'released',
  kwargs: test_options)
if get_option('gui')
  test('actions', with_display, args: files('test-actions'),
    kwargs: window_options + {'suite': 'released'})
endif
