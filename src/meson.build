# Each folder is a static library that names the ones it may include from.
private_include = include_directories('.')

subdir('model')
subdir('colony')
subdir('formats')
subdir('render')
subdir('run')
subdir('library')
subdir('cli')
if get_option('gui')
  subdir('app')
endif
