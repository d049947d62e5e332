# G_TEST_SRCDIR lets a test find its fixtures with g_test_build_filename(G_TEST_DIST, …).
test_env = environment({
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})
test_options = {'env': test_env, 'protocol': 'tap', 'timeout': 600}

subdir('support')
subdir('base')
subdir('colony')
subdir('model')
subdir('search')
subdir('proof')
subdir('formats')
subdir('render')
subdir('run')
subdir('study')
subdir('content')
subdir('export')
subdir('library')
subdir('cli')
subdir('roads')
subdir('po')
subdir('bench')
if get_option('gui')
  subdir('app')
endif
subdir('released')
if get_option('fuzz')
  subdir('fuzz')
endif

test('structure', find_program('test-structure.py'),
  args: [meson.project_source_root() / 'src', meson.project_build_root()],
  depends: [cli_program, public_lib] + (get_option('gui') ? [formicary] : []), kwargs: test_options)
