hybrid_sources = files(
  'ant.c',
  'cooling.c',
  'explain.c',
  'hybrid.c',
  'initial-tours.c',
  'recreate.c',
  'regroup.c',
  'ruin.c',
  'sparse-pheromone.c',
  'team.c',
  'workers.c',
)
