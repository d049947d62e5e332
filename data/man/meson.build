install_man('formicary-cli.1')
if get_option('gui')
  install_man('formicary.1')
endif
