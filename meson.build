project('formicary', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized', 'optimization=3'],
)

app_id = 'app.formicary.Formicary'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="Formicary"',
  '-DGETTEXT_PACKAGE="formicary"',
  '-DFMC_APP_ID="@0@"'.format(app_id),
  '-DFMC_VERSION="@0@"'.format(meson.project_version()),
  '-DFMC_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  cc.get_supported_arguments(
    # Fused multiply-add rounds differently, and a seed must give the same tours on every CPU.
    '-ffp-contract=off',
    '-fno-math-errno',
    '-fvisibility=hidden',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks must take every argument of their signal, and tables leave zeros out.
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

subdir('include')
subdir('data')
subdir('po')
subdir('ui')
subdir('src')
if get_option('tests')
  subdir('tests')
endif
