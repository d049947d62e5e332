colony_deps = [search_dep, proof_dep]

subdir('hybrid')

colony_lib = static_library('colony',
  'aco/aco.c',
  'aco/ant.c',
  'aco/candidate-list.c',
  'aco/cluster-pheromone.c',
  'aco/distance-matrix.c',
  'aco/edge-weights.c',
  'aco/kernels.c',
  'aco/pheromone.c',
  'aco/roulette.c',
  'aco/share-moves.c',
  'aco/shares.c',
  'aco/state.c',
  'aco/trace-recorder.c',
  'aco/trace-replay.c',
  'ant-system.c',
  'exact.c',
  'jump.c',
  'pheromone-use.c',
  'picket.c',
  'plan.c',
  'prover.c',
  'registry.c',
  'territory.c',
  hybrid_sources,
  dependencies: colony_deps,
)

colony_dep = declare_dependency(link_with: colony_lib, dependencies: colony_deps)
