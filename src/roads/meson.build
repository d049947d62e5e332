roads_deps = [
  model_dep,
  dependency('readosm'),
  dependency('expat'),
  dependency('libarchive'),
  dependency('zlib'),
]

roads_lib = static_library('roads',
  'components.c',
  'extract.c',
  'flags.c',
  'graph.c',
  'measure.c',
  'osm/elements.c',
  'osm/protobuf.c',
  'osm/read.c',
  'osm/sea.c',
  'osm/survey-pbf.c',
  'osm/survey-xml.c',
  'osm/survey.c',
  'osm/tags.c',
  'osm/water.c',
  'progress.c',
  'router.c',
  'search.c',
  'snap.c',
  'stops.c',
  'table.c',
  dependencies: roads_deps,
)

roads_dep = declare_dependency(link_with: roads_lib, dependencies: roads_deps)
