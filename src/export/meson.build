export_deps = [run_dep, formats_dep, render_dep, cc.find_library('gif', has_headers: 'gif_lib.h')]

export_lib = static_library('export',
  'animation/animation.c',
  'animation/ffmpeg.c',
  'animation/frames.c',
  'animation/gif.c',
  'animation/mp4.c',
  'animation/numbered.c',
  'animation/palette.c',
  'animation/schedule.c',
  'animation/spool.c',
  'ending.c',
  'moments.c',
  'output.c',
  'recorder.c',
  'study-output.c',
  dependencies: export_deps,
)

export_dep = declare_dependency(link_with: export_lib, dependencies: export_deps)
