# Compiles a file that must not compile, and holds the first error to the file's comments:
#   // error: a regular expression for the first error line
#   // place: one for the first error with its notes, where the template arguments are
# cmake -DCOMPILER=g++ -DINCLUDE=include -DSOURCE=mistake.cpp -P expect_error.cmake

# Without the echo of source lines, which would otherwise hold the expected words.
if(COMPILER MATCHES "clang")
    set(flags -fno-caret-diagnostics -fdiagnostics-show-note-include-stack)
else()
    set(flags -fno-diagnostics-show-caret)
endif()
set(ENV{LC_ALL} C)
execute_process(COMMAND ${COMPILER} -std=c++17 ${flags} -I${INCLUDE} -S -o - ${SOURCE}
    RESULT_VARIABLE failed OUTPUT_QUIET ERROR_VARIABLE output)
if(NOT failed)
    message(FATAL_ERROR "${SOURCE} compiled")
endif()

file(READ ${SOURCE} source)
if(NOT source MATCHES "// error: ([^\n]+)")
    message(FATAL_ERROR "${SOURCE} does not say what error to expect")
endif()
set(expected "${CMAKE_MATCH_1}")
string(REGEX MATCH "error: [^\n]*" first_error "${output}")
if(NOT first_error MATCHES "${expected}")
    message(FATAL_ERROR "The first error should match \"${expected}\":\n${output}")
endif()

if(source MATCHES "// place: ([^\n]+)")
    set(expected "${CMAKE_MATCH_1}")
    string(FIND "${output}" "${first_error}" start)
    string(SUBSTRING "${output}" 0 ${start} before)
    string(REPLACE "segframe::detail::label::" "" context "${before}${first_error}")
    if(NOT context MATCHES "${expected}")
        message(FATAL_ERROR "The first error should name \"${expected}\":\n${output}")
    endif()
endif()
