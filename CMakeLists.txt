cmake_minimum_required(VERSION 3.16)

# ESP-IDF reads a component's CMakeLists.txt twice: first as a script, and then as the folder COMPONENT_DIR.
# ESP_PLATFORM is also set when an ESP-IDF project uses add_subdirectory or FetchContent. This is then a plain library.
if(ESP_PLATFORM AND COMMAND idf_component_register)
    get_filename_component(component_folder "${COMPONENT_DIR}" REALPATH)
    get_filename_component(this_folder "${CMAKE_CURRENT_SOURCE_DIR}" REALPATH)
    if(CMAKE_SCRIPT_MODE_FILE OR (COMPONENT_DIR AND component_folder STREQUAL this_folder))
        idf_component_register(INCLUDE_DIRS include)
        return()
    endif()
endif()

include(cmake/version.cmake)
project(segframe VERSION ${segframe_version} DESCRIPTION "Checked frames for segment-LCD driver chips" LANGUAGES CXX)
include(GNUInstallDirs)

add_library(segframe INTERFACE)
add_library(segframe::segframe ALIAS segframe)
target_include_directories(segframe INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(segframe INTERFACE cxx_std_17)

# Only a program that links this target needs fmt.
if(NOT TARGET fmt::fmt AND NOT CMAKE_CROSSCOMPILING)
    find_package(fmt QUIET)
    if(TARGET fmt::fmt)
        set_target_properties(fmt::fmt PROPERTIES IMPORTED_GLOBAL TRUE)
    endif()
endif()
add_library(segframe_host INTERFACE)
add_library(segframe::host ALIAS segframe_host)
set_target_properties(segframe_host PROPERTIES EXPORT_NAME host)
target_link_libraries(segframe_host INTERFACE segframe fmt::fmt)

# As part of another project, that is all.
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
    include(cmake/install.cmake)
    include(cmake/develop.cmake)
endif()
