public_include = include_directories('.')

install_subdir('formicary', install_dir: get_option('includedir'))
