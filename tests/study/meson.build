study_deps = [support_dep, export_dep, run_dep]
studies_lib = static_library('studies', 'studies.c', dependencies: study_deps)

foreach name : ['comparison', 'saving', 'study-charts']
  test(name,
    executable('test-' + name, 'test-' + name + '.c',
      link_with: [studies_lib, runs_lib], dependencies: study_deps),
    suite: 'study', kwargs: test_options)
endforeach
