# Bash loads a completion by the name of its command.
completion_dir = get_option('datadir') / 'bash-completion/completions'
install_data('formicary', rename: 'formicary-cli', install_dir: completion_dir)
if get_option('gui')
  install_data('formicary', install_dir: completion_dir)
endif
