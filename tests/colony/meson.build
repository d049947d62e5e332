harness_dep = declare_dependency(
  link_with: static_library('harness', 'cases.c', 'draw.c', 'harness.c',
    dependencies: [colony_dep, support_dep]),
  dependencies: [colony_dep, support_dep],
)

foreach name : ['cluster-pheromone', 'depot-colonies', 'exact', 'jump', 'plan', 'properties',
                'sampling', 'territory']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: harness_dep),
    suite: 'colony', kwargs: test_options)
endforeach

subdir('hybrid')
