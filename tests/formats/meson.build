reading_dep = declare_dependency(
  link_with: static_library('reading', 'packing.c', 'reading.c',
    dependencies: [support_dep, formats_dep]),
  dependencies: [support_dep, formats_dep],
)

# Reading and writing are tested a second time with a decimal comma in the locale.
localedef = find_program('localedef', required: false)
has_locales = localedef.found() and import('fs').exists('/usr/share/i18n/locales/uk_UA')
if has_locales
  comma_locale = custom_target(output: 'comma',
    command: [localedef, '--no-archive', '-i', 'uk_UA', '-f', 'UTF-8', meson.current_build_dir() / 'comma'])
  comma_env = test_env
  comma_env.set('LOCPATH', meson.current_build_dir() + ':/usr/lib/locale')
  comma_env.set('FORMICARY_TEST_LOCALE', 'comma')
endif

foreach name : ['archives', 'atomic', 'detours', 'distances', 'doubts', 'experiment', 'files', 'instances', 'json', 'layouts', 'problems', 'tables', 'tours', 'write']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: reading_dep)
  test(name, program, suite: 'formats', kwargs: test_options)
  if has_locales and name in ['archives', 'distances', 'json', 'layouts', 'experiment', 'instances', 'tables', 'tours', 'write']
    test(name + '-decimal-comma', program, suite: 'formats', depends: comma_locale,
      kwargs: test_options + {'env': comma_env})
  endif
endforeach

foreach name : ['adjacency', 'memory', 'vehicles', 'workbooks']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: [reading_dep, colony_dep])
  test(name, program, suite: 'formats', kwargs: test_options)
endforeach
