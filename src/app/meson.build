app_deps = [
  content_dep,
  export_dep,
  dependency('gtk4', version: '>= 4.8'),
  dependency('libadwaita-1', version: '>= 1.2'),
]
schema_dir = get_option('prefix') / get_option('datadir') / 'glib-2.0' / 'schemas'

app_lib = static_library('app',
  'about.c',
  'ant-panel.c',
  'ant-table.c',
  'application.c',
  'carry-over.c',
  'chart-panels.c',
  'curves.c',
  'describe.c',
  'document.c',
  'export-dialog.c',
  'export-job.c',
  'file-chooser.c',
  'generate-dialog.c',
  'import-dialog.c',
  'lane.c',
  'launch.c',
  'lesson-card.c',
  'load.c',
  'map-input.c',
  'map-stage.c',
  'map-view.c',
  'menus.c',
  'painter.c',
  'session-points.c',
  'session-settings.c',
  'session-transport.c',
  'session.c',
  'setting-row.c',
  'sidebar.c',
  'status-bar.c',
  'study.c',
  'task.c',
  'sweep-form.c',
  'sweep-view.c',
  'widgets.c',
  'window-file-actions.c',
  'window-lessons.c',
  'window-open.c',
  'window-preferences.c',
  'window-run-actions.c',
  'window-save.c',
  'window-view-actions.c',
  'window.c',
  ui_resource,
  c_args: '-DFMC_SCHEMA_DIR="@0@"'.format(schema_dir),
  dependencies: app_deps,
)

# Linked whole, since nothing calls the resource, which registers itself.
app_dep = declare_dependency(link_whole: app_lib, dependencies: app_deps)

formicary = executable('formicary', 'main.c', dependencies: app_dep, install: true)

# All that `./dev run` needs.
alias_target('uninstalled', formicary, schemas, translations)
