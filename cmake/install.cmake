# cmake --install, find_package, pkg-config and CPack.

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/segframe)

install(DIRECTORY include/segframe TYPE INCLUDE)
install(FILES include/segframe.h TYPE INCLUDE)
install(TARGETS segframe EXPORT segframe-targets)
install(TARGETS segframe_host EXPORT segframe-host-targets)
install(EXPORT segframe-targets NAMESPACE segframe:: DESTINATION ${package_dir})
install(EXPORT segframe-host-targets NAMESPACE segframe:: DESTINATION ${package_dir})

write_basic_package_version_file(segframe-config-version.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES cmake/segframe-config.cmake ${PROJECT_BINARY_DIR}/segframe-config-version.cmake DESTINATION ${package_dir})

# Relative to the .pc file, so that an installed tree or an archive can be moved.
file(RELATIVE_PATH include_from_pkgconfig ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/segframe.pc.in segframe.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/segframe.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)

install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR TGZ)
set(CPACK_PACKAGE_FILE_NAME segframe-${PROJECT_VERSION})
set(CPACK_SOURCE_IGNORE_FILES /build/ /\\\\.git/)
include(CPack)
