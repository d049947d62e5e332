# The JSON target covers GeoJSON, results and experiments; each one covers decoding. The zip
# target takes any file as the programs do.
foreach name : ['table', 'tsplib', 'solomon', 'cordeau', 'tour_file', 'json', 'gpx', 'kml', 'xlsx',
                'ods', 'zip']
  executable('fuzz-' + name, 'fuzz.c', '../formats/packing.c',
    c_args: '-DFUZZ_READER="@0@"'.format(name),
    include_directories: '..',
    link_args: '-fsanitize=fuzzer',
    dependencies: formats_dep,
  )
endforeach
