proof_deps = [search_dep]

proof_lib = static_library('proof',
  'bounds.c',
  'bounds/forest.c',
  'bounds/nearest.c',
  'bounds/reach.c',
  'branch/cluster.c',
  'branch/one-tree.c',
  'branch/relaxation.c',
  'branch/split-search.c',
  'branch/tour-search.c',
  'obstacle.c',
  'proof.c',
  'subset-tours.c',
  'subsets.c',
  dependencies: proof_deps,
)

proof_dep = declare_dependency(link_with: proof_lib, dependencies: proof_deps)
