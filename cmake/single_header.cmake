# Writes all firmware code, with every chip, as one header.
# cmake -DOUTPUT=segframe.hpp -P cmake/single_header.cmake
cmake_minimum_required(VERSION 3.16)

if(NOT OUTPUT)
    message(FATAL_ERROR "Name the file to write: cmake -DOUTPUT=segframe.hpp -P cmake/single_header.cmake")
endif()
get_filename_component(headers ${CMAKE_CURRENT_LIST_DIR}/../include/segframe ABSOLUTE)

function(emit text)
    set_property(GLOBAL APPEND_STRING PROPERTY result "${text}")
endfunction()

function(emit_header path)
    get_property(done GLOBAL PROPERTY done)
    if(path IN_LIST done)
        return()
    endif()
    set_property(GLOBAL APPEND PROPERTY done "${path}")
    get_filename_component(folder "${path}" DIRECTORY)
    file(READ "${path}" text)
    string(REPLACE "#pragma once\n" "" text "${text}")
    while(text MATCHES "\n#include \"([^\"]+)\"[^\n]*")
        set(line "${CMAKE_MATCH_0}")
        get_filename_component(included "${CMAKE_MATCH_1}" ABSOLUTE BASE_DIR "${folder}")
        string(FIND "${text}" "${line}" start)
        string(LENGTH "${line}" length)
        string(SUBSTRING "${text}" 0 ${start} before)
        math(EXPR rest "${start} + ${length}")
        string(SUBSTRING "${text}" ${rest} -1 text)
        emit("${before}\n")
        emit_header("${included}")
    endwhile()
    emit("${text}")
endfunction()

emit("// segframe as one header, made by cmake/single_header.cmake. For a vendor's buses, first define
// SEGFRAME_WITH_ARDUINO, SEGFRAME_WITH_PICO, SEGFRAME_WITH_STM32_HAL or SEGFRAME_WITH_LINUX.
#pragma once

")
emit_header("${headers}/segframe.hpp")
emit("#if SEGFRAME_SUPPORTED\n")
file(GLOB chips "${headers}/chips/*.hpp")
foreach(chip IN LISTS chips)
    emit_header("${chip}")
endforeach()
foreach(adapter arduino_spi pico stm32_hal linux)
    string(REPLACE _spi "" platform ${adapter})
    string(TOUPPER ${platform} platform)
    emit("#ifdef SEGFRAME_WITH_${platform}\n")
    emit_header("${headers}/bus/${adapter}.hpp")
    emit("#endif\n")
endforeach()
emit("#endif\n")

# The line marker of diagnostics/raise_warning.hpp must now name this file and its own place in it.
get_property(result GLOBAL PROPERTY result)
string(REGEX MATCH "\n# [0-9]+ \"[^\"]+\"" marker "${result}")
string(FIND "${result}" "${marker}" start)
string(SUBSTRING "${result}" 0 ${start} before)
string(REGEX REPLACE "[^\n]+" "" line_ends "${before}")
string(LENGTH "${line_ends}" count)
math(EXPR next_line "${count} + 3") # count + 1 lines come before the marker
get_filename_component(name "${OUTPUT}" NAME)
string(REPLACE "${marker}" "\n# ${next_line} \"${name}\"" result "${result}")
file(WRITE "${OUTPUT}" "${result}")
