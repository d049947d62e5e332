support_deps = [model_dep, declare_dependency(include_directories: include_directories('..'))]

support_dep = declare_dependency(
  link_with: static_library('support', 'fixtures.c', 'shapes.c', 'small-problems.c',
    dependencies: support_deps),
  dependencies: support_deps,
)
