export_deps = [run_dep, formats_dep, render_dep]

export_lib = static_library('export',
  'output.c',
  dependencies: export_deps,
)

export_dep = declare_dependency(link_with: export_lib, dependencies: export_deps)
