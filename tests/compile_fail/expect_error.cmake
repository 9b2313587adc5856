# Compiles a file that must not compile, and holds the first error to the file's comments:
#   // error: a regular expression for the first error line
#   // place: one for the first error with its notes, where the template arguments are
# With "// warning:" for "// error:", it must compile under -Werror and warn, also where segframe is a system header;
# and with MEANT defined, say nothing.
# cmake -DCOMPILER=g++ -DINCLUDE=include -DSOURCE=mistake.cpp -P expect_error.cmake

# Without the echo of source lines, which would otherwise hold the expected words.
if(COMPILER MATCHES "clang")
    set(flags -fno-caret-diagnostics -fdiagnostics-show-note-include-stack)
else()
    set(flags -fno-diagnostics-show-caret)
endif()
set(ENV{LC_ALL} C)
file(READ ${SOURCE} source)
if(NOT source MATCHES "// (error|warning): ([^\n]+)")
    message(FATAL_ERROR "${SOURCE} does not say what to expect")
endif()
set(kind ${CMAKE_MATCH_1})
set(expected "${CMAKE_MATCH_2}")
if(kind STREQUAL warning)
    list(APPEND flags -Wall -Wextra -Wpedantic -Wconversion -Werror)
endif()

macro(compile)
    execute_process(COMMAND ${COMPILER} -std=c++17 ${flags} ${ARGN} -S -o - ${SOURCE}
        RESULT_VARIABLE failed OUTPUT_QUIET ERROR_VARIABLE output)
    string(REGEX MATCH "${kind}: [^\n]*" first "${output}")
endmacro()

function(expect)
    compile(${ARGN})
    if((kind STREQUAL error AND NOT failed) OR (kind STREQUAL warning AND failed))
        message(FATAL_ERROR "${SOURCE} should give ${COMPILER} one kind of message, ${kind}:\n${output}")
    endif()
    if(NOT first MATCHES "${expected}")
        message(FATAL_ERROR "${SOURCE}: the first ${kind} of ${COMPILER} should match \"${expected}\":\n${output}")
    endif()
    if(source MATCHES "// place: ([^\n]+)")
        set(place "${CMAKE_MATCH_1}")
        set(context "${output}")
        if(kind STREQUAL error)
            string(FIND "${output}" "${first}" start)
            string(SUBSTRING "${output}" 0 ${start} before)
            set(context "${before}${first}")
        endif()
        string(REPLACE "segframe::detail::label::" "" context "${context}")
        if(NOT context MATCHES "${place}")
            message(FATAL_ERROR "${SOURCE}: the first ${kind} of ${COMPILER} should name \"${place}\":\n${output}")
        endif()
    endif()
endfunction()

expect(-I${INCLUDE})
if(kind STREQUAL warning)
    expect(-isystem ${INCLUDE})
    compile(-I${INCLUDE} -DMEANT)
    if(failed OR output)
        message(FATAL_ERROR "${SOURCE} should be silent with MEANT:\n${output}")
    endif()
endif()
