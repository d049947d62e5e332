lessons_resource = gnome.compile_resources('lessons-resource', 'lessons.gresource.xml',
  c_name: 'fmc_lessons',
  extra_args: '--internal',
)
