# segframe::segframe needs nothing. segframe::host is defined where fmt is found; ask for the
# component "host" to require it.

include("${CMAKE_CURRENT_LIST_DIR}/segframe-targets.cmake")

if(NOT TARGET fmt::fmt)
    find_package(fmt QUIET)
endif()
if(TARGET fmt::fmt)
    include("${CMAKE_CURRENT_LIST_DIR}/segframe-host-targets.cmake")
    set(segframe_host_FOUND TRUE)
endif()

foreach(segframe_component IN LISTS segframe_FIND_COMPONENTS)
    if(segframe_FIND_REQUIRED_${segframe_component} AND NOT segframe_${segframe_component}_FOUND)
        set(segframe_FOUND FALSE)
        set(segframe_NOT_FOUND_MESSAGE "No component ${segframe_component}: the only one is host, and it needs fmt.")
    endif()
endforeach()
