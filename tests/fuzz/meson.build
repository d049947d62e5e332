# The JSON target covers GeoJSON, results and experiments; each one covers decoding.
foreach name : ['table', 'tsplib', 'solomon', 'tour_file', 'json', 'gpx']
  executable('fuzz-' + name, 'fuzz.c',
    c_args: '-DFUZZ_READER=fmc_read_' + name,
    link_args: '-fsanitize=fuzzer',
    dependencies: formats_dep,
  )
endforeach
