test('translations', find_program('test-translations'),
  args: [cli_program, meson.project_build_root() / 'po'],
  depends: translations,
  suite: 'po',
  kwargs: test_options,
)
