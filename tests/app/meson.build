with_display = find_program('with-display')

x11_deps = [dependency('gtk4-x11'), dependency('x11')]
harness_lib = static_library('harness', 'harness.c', 'dialogs.c', 'keys.c', 'saving.c',
  dependencies: [app_deps, x11_deps])
harness_dep = declare_dependency(link_with: harness_lib, dependencies: [app_dep, x11_deps])

window_env = test_env
window_env.set('GSETTINGS_SCHEMA_DIR', meson.project_build_root() / 'data' / 'desktop')
window_env.set('FORMICARY_LOCALE_DIR', meson.project_build_root() / 'po')
# Freed memory is overwritten, so that a use of it inside GTK crashes, where ASan would not see it.
# glibc skips that for the blocks in its per-thread cache.
window_env.set('MALLOC_PERTURB_', '165')
window_env.set('GLIBC_TUNABLES', 'glibc.malloc.tcache_count=0')
window_env.prepend('PATH', meson.project_build_root() / 'src' / 'cli',
  meson.project_build_root() / 'src' / 'app')
window_options = test_options + {
  'env': window_env,
  'suite': 'app',
  'depends': [formicary, cli_program, schemas, translations],
  # Two copies of xvfb-run can pick the same display.
  'is_parallel': false,
  'timeout': 1800,
}

foreach name : ['picture', 'problems', 'steering', 'teaching', 'tuning', 'keeping', 'saving',
  'notices', 'dialogs', 'importing']
  program = executable('test-' + name, 'test-' + name + '.c',
    dependencies: [harness_dep, reading_dep])
  test(name, with_display, args: program, kwargs: window_options)
endforeach

test('roads', with_display,
  args: executable('test-roads', 'test-roads.c', dependencies: [harness_dep, town_dep]),
  kwargs: window_options)

foreach name : ['files', 'exporting', 'held-keys']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: harness_dep)
  test(name, with_display, args: [program, '-p', '/window' / name], kwargs: window_options)
  # GTK's file chooser leaks, through stacks that LeakSanitizer cannot tell from ours.
  test(name + '-chooser', with_display,
    args: ['env', 'ASAN_OPTIONS=detect_leaks=0', program, '-p', '/window/chooser'],
    kwargs: window_options)
endforeach

subdir('monkey')

test('task', executable('test-task', 'test-task.c', dependencies: app_dep), suite: 'app',
  kwargs: test_options)
test('launch', with_display, args: files('test-launch'), kwargs: window_options)
test('both-programs', with_display, args: files('test-both-programs'), kwargs: window_options)
# The AT-SPI client itself warns that GTK 4.8 has no cache object.
test('accessibility', with_display, args: ['env', '-u', 'G_DEBUG', files('test-accessibility.py')],
  kwargs: window_options)
# GTK 4.8 also leaks a string when it registers with a session manager.
test('ending', with_display,
  args: ['env', '-u', 'G_DEBUG', 'ASAN_OPTIONS=detect_leaks=0', files('test-ending.py')],
  kwargs: window_options)
test('desktop-files', find_program('test-desktop-files'),
  args: [desktop_file, metainfo_file, mime_file],
  suite: 'app',
  kwargs: test_options,
)

executable('bench-window', 'bench-window.c', dependencies: [harness_dep, town_dep])
