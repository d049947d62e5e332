render_deps = [
  model_dep,
  dependency('cairo', version: '>= 1.16'),
  dependency('cairo-pdf'),
  dependency('cairo-svg'),
  dependency('pangocairo'),
]

land_folder = meson.project_source_root() / 'data' / 'land'
land_resource = gnome.compile_resources('land-resource', land_folder / 'land.gresource.xml',
  source_dir: land_folder,
  c_name: 'fmc_land',
)

render_lib = static_library('render',
  'caption.c',
  'charts/axis.c',
  'charts/matrix.c',
  'charts/measure.c',
  'charts/progress.c',
  'charts/sweep.c',
  'charts/tour-bars.c',
  'drawing/key.c',
  'drawing/marks.c',
  'drawing/pen.c',
  'drawing/raster.c',
  'drawing/text.c',
  'export.c',
  'layers/ant.c',
  'layers/canvas.c',
  'layers/density.c',
  'layers/ground.c',
  'layers/heatmap.c',
  'layers/legend.c',
  'layers/names.c',
  'layers/overlays.c',
  'layers/points.c',
  'layers/tint.c',
  'layers/tours.c',
  'layers/trace.c',
  'map.c',
  'projection.c',
  'scene.c',
  'theme.c',
  land_resource,
  dependencies: render_deps,
)

render_dep = declare_dependency(link_with: render_lib, dependencies: render_deps)
