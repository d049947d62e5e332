search_deps = [model_dep]

search_lib = static_library('search',
  'best-tracker.c',
  'candidate-graph.c',
  'candidate-graph-build.c',
  'candidates.c',
  'cost.c',
  'crossover/crossover.c',
  'crossover/merge-subtours.c',
  'crossover/offspring.c',
  'crossover/tour-array.c',
  'local-search.c',
  'moves/relocate.c',
  'moves/reverse-path.c',
  'moves/swap-paths.c',
  'moves/swap-tails.c',
  'moves/swap.c',
  'moves/three-opt.c',
  'moves/two-opt.c',
  'polish.c',
  'routes.c',
  dependencies: search_deps,
)

search_dep = declare_dependency(link_with: search_lib, dependencies: search_deps)
