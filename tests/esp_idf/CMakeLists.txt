# A stand-in for an ESP-IDF project. It is not ESP-IDF. It has only the rules about idf_component_register that
# ESP-IDF's tools/cmake/component.cmake and top-level CMakeLists.txt have.
# LIBRARY is segframe's folder, and ROUTE says how the project uses it.
cmake_minimum_required(VERSION 3.16)
project(esp_idf_stand_in CXX)

set(ESP_PLATFORM 1)
set(CMAKE_CXX_STANDARD 17)

# Makes the target of the component that is being added. A second call for one component fails, as its target exists.
function(idf_component_register)
    cmake_parse_arguments(given "" "" INCLUDE_DIRS ${ARGN})
    if(NOT adding_a_component)
        message(FATAL_ERROR "idf_component_register was called outside a component")
    endif()
    add_library(component_${COMPONENT_NAME} INTERFACE)
    list(TRANSFORM given_INCLUDE_DIRS PREPEND ${CMAKE_CURRENT_LIST_DIR}/)
    target_include_directories(component_${COMPONENT_NAME} INTERFACE ${given_INCLUDE_DIRS})
endfunction()

# The variables reach every folder that the component adds.
function(add_component COMPONENT_NAME COMPONENT_DIR)
    set(adding_a_component TRUE)
    add_subdirectory(${COMPONENT_DIR} ${COMPONENT_NAME})
endfunction()

add_executable(firmware ../packages/consumer/firmware.cpp)
if(ROUTE STREQUAL "component")
    add_component(segframe ${LIBRARY})
    target_link_libraries(firmware PRIVATE component_segframe)
elseif(ROUTE STREQUAL "inside_a_component")
    add_component(main ${CMAKE_CURRENT_SOURCE_DIR}/main)
    target_link_libraries(firmware PRIVATE component_main)
else()
    add_subdirectory(${LIBRARY} segframe)
    target_link_libraries(firmware PRIVATE segframe::segframe)
endif()
