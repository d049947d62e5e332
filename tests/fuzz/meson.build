# The script `run` lists the targets of each program.
executable('fuzz-formats', 'fuzz-formats.c', '../formats/packing.c',
  include_directories: '..',
  link_args: '-fsanitize=fuzzer',
  dependencies: formats_dep,
)

executable('fuzz-osm', 'fuzz-osm.c', '../roads/town.c', '../roads/town-files.c',
  include_directories: '..',
  link_args: '-fsanitize=fuzzer',
  dependencies: roads_dep,
)
