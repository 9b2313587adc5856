project('consumer', 'cpp', default_options: ['cpp_std=c++17', 'warning_level=3', 'werror=true'])
executable('readme', 'README-1.cpp', 'doubted.cpp', dependencies: dependency('segframe', fallback: 'segframe'))
