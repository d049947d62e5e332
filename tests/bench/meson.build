executable('formicary-bench',
  'bench.c',
  'main.c',
  'papers.c',
  'quality.c',
  'speed.c',
  dependencies: [run_dep, formats_dep, support_dep],
)
