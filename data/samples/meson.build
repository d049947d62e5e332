samples_resource = gnome.compile_resources('samples-resource', 'samples.gresource.xml',
  c_name: 'fmc_samples',
  extra_args: '--internal',
)
