# Sets segframe_version, such as 1.2.3, from the macros in version.hpp.

set(segframe_version_header ${CMAKE_CURRENT_LIST_DIR}/../include/segframe/version.hpp)
file(STRINGS ${segframe_version_header} segframe_version REGEX "^#define SEGFRAME_VERSION_(MAJOR|MINOR|PATCH) ")
list(TRANSFORM segframe_version REPLACE "[^0-9]" "")
list(JOIN segframe_version . segframe_version)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${segframe_version_header})
