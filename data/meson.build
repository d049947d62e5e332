
subdir('completion')
subdir('lessons')
subdir('man')
subdir('samples')
if get_option('gui')
  subdir('desktop')
endif
