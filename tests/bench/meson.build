executable('formicary-bench',
  'bench.c',
  'cases.c',
  'main.c',
  'papers.c',
  'quality.c',
  'speed.c',
  dependencies: [run_dep, formats_dep, support_dep],
)
