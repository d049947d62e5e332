town_deps = [roads_dep, run_dep, formats_dep, support_dep]

town_dep = declare_dependency(
  link_with: static_library('town', 'agreement.c', 'awkward.c', 'town-files.c', 'town.c',
    dependencies: town_deps),
  dependencies: town_deps,
)

foreach name : ['extracts', 'graph-properties', 'map-properties', 'stops', 'street-map', 'tags',
                'variants', 'ways']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: [town_dep, pictures_dep])
  test(name, program, suite: 'roads', kwargs: test_options)
  if has_locales and name == 'extracts'
    test(name + '-decimal-comma', program, args: ['-p', '/extracts/forms'], suite: 'roads',
      depends: comma_locale, kwargs: test_options + {'env': comma_env})
  endif
endforeach

test('command-line',
  executable('test-roads-cli', 'test-roads-cli.c',
    link_with: program_lib, dependencies: [town_dep, program_deps]),
  depends: cli_program, suite: 'roads', kwargs: test_options)

test('sheets',
  executable('test-sheets', 'test-sheets.c',
    link_with: program_lib, dependencies: [town_dep, program_deps]),
  depends: cli_program, suite: 'roads', kwargs: test_options)

executable('bench-roads', 'bench-roads.c', dependencies: [town_dep, pictures_dep])
