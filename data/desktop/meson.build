datadir = get_option('datadir')
po_dir = meson.project_source_root() / 'po'

desktop_file = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'applications',
)

metainfo_file = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'metainfo',
)

mime_file = files(app_id + '.mime.xml')
install_data(mime_file, rename: app_id + '.xml', install_dir: datadir / 'mime' / 'packages')

schemas = gnome.compile_schemas(depend_files: app_id + '.gschema.xml')
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')

icon_dir = datadir / 'icons' / 'hicolor'
install_data('../icons' / app_id + '.svg', install_dir: icon_dir / 'scalable' / 'apps')
install_data('../icons' / app_id + '-symbolic.svg', install_dir: icon_dir / 'symbolic' / 'apps')

gnome.post_install(
  glib_compile_schemas: true,
  update_desktop_database: true,
  update_mime_database: true,
)
