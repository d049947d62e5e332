if get_option('gui')
  ui_resource = gnome.compile_resources('ui-resource', 'formicary.gresource.xml',
    source_dir: ['.', '../data/icons'],
    c_name: 'fmc_ui',
    extra_args: '--internal',
  )
endif
