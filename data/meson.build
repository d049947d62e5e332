
subdir('lessons')
subdir('samples')
if get_option('gui')
  subdir('desktop')
endif
