example = executable('example', meson.project_source_root() / 'docs/example.c',
  dependencies: public_dep)

test('public', find_program('check-public.sh'),
  args: [public_lib, meson.project_source_root() / 'include/formicary', example],
  suite: 'library', kwargs: test_options)
