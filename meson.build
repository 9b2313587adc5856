project('segframe', version: '1.2.0', meson_version: '>=0.54')

segframe_dep = declare_dependency(include_directories: 'include')
meson.override_dependency('segframe', segframe_dep)

if not meson.is_subproject()
  install_subdir('include/segframe', install_dir: get_option('includedir'))
  install_headers('include/segframe.h')
  import('pkgconfig').generate(
    name: 'segframe',
    description: 'Checked frames for segment-LCD driver chips',
    install_dir: get_option('datadir') / 'pkgconfig',
  )
endif
