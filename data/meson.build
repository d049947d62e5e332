
subdir('lessons')
subdir('samples')
