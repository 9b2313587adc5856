add_library(test_support INTERFACE)
target_include_directories(test_support INTERFACE . support/arduino support/stm32 ${PROJECT_SOURCE_DIR}/examples)
target_compile_definitions(test_support INTERFACE SEGFRAME_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(test_support INTERFACE segframe::host segframe_checks)
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
    target_link_libraries(test_support INTERFACE Catch2::Catch2WithMain)
else()
    add_library(catch_main STATIC support/main.cpp)
    target_link_libraries(catch_main PUBLIC Catch2::Catch2)
    target_link_libraries(test_support INTERFACE catch_main)
    # TEMPLATE_TEST_CASE leaves a variadic macro argument empty.
    target_compile_options(catch_main INTERFACE $<$<CXX_COMPILER_ID:Clang>:-Wno-c++20-extensions>)
endif()

# Compiling Catch2, fmt and the model under sanitizers costs more than most test files do, so files are built in
# batches. That is why each has a namespace of its own. CTest still runs each file alone.
function(add_catch_program name)
    add_executable(${name}_tests ${ARGN})
    target_link_libraries(${name}_tests PRIVATE test_support)
    set_target_properties(${name}_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 10)
    foreach(source IN LISTS ARGN)
        get_filename_component(stem ${source} NAME_WE)
        string(REPLACE _test.cpp "" test ${source})
        add_test(NAME ${test} COMMAND ${name}_tests --filenames-as-tags "[#${stem}]")
        set_tests_properties(${test} PROPERTIES FAIL_REGULAR_EXPRESSION "No tests ran")
    endforeach()
endfunction()

add_custom_command(OUTPUT vectors_test.cpp
    COMMAND ${CMAKE_COMMAND} -DDATA=${CMAKE_CURRENT_SOURCE_DIR}/data -DOUTPUT=vectors_test.cpp
            -P ${CMAKE_CURRENT_SOURCE_DIR}/chips/vectors.cmake
    DEPENDS chips/vectors.cmake data/frames.txt data/hardware.txt)

add_catch_program(soak driver/soak_test.cpp)
target_compile_options(soak_tests PRIVATE -Og)

# Apart, so that tests/mutate can link them against other tables.
add_catch_program(chips chips/facts_test.cpp chips/tables_test.cpp)
target_link_libraries(chips_tests PRIVATE segframe_readers)

file(GLOB_RECURSE unit_sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *_test.cpp)
list(REMOVE_ITEM unit_sources driver/soak_test.cpp chips/facts_test.cpp chips/tables_test.cpp)
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
    list(FILTER unit_sources EXCLUDE REGEX "^bus/linux")
endif()
add_catch_program(unit vectors_test.cpp ${unit_sources})
target_link_libraries(unit_tests PRIVATE segframe_readers)

function(add_script_test name script)
    add_test(NAME ${name} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
endfunction()

add_script_test(readme docs_test.sh ${CMAKE_CXX_COMPILER} README.md)
add_script_test(layers layers_test.sh)
add_script_test(warning_line warning_line_test.sh ${CMAKE_CXX_COMPILER})
add_script_test(version version_test.sh ${CMAKE_CXX_COMPILER} $<TARGET_FILE:segframe_command>)
if(SEGFRAME_BUILD_EXAMPLES)
    add_script_test(examples examples_test.sh ${PROJECT_BINARY_DIR}/examples)
endif()
file(GLOB command_scripts RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS tools/*_test.sh)
list(REMOVE_ITEM command_scripts tools/send_test.sh)
foreach(script IN LISTS command_scripts)
    string(REGEX REPLACE "tools/(.*)_test.sh" "command_\\1" name ${script})
    add_script_test(${name} ${script} $<TARGET_FILE:segframe_command>)
endforeach()
# The longest tests start first, so that no core is idle at the end.
set_tests_properties(command_encode command_formats PROPERTIES COST 100)

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_executable(segframe_on_model tools/board_behind_send.cpp)
    target_include_directories(segframe_on_model PRIVATE .)
    target_link_libraries(segframe_on_model PRIVATE segframe_commands segframe_checks)
    foreach(program unit_tests segframe_on_model)
        target_link_options(${program} PRIVATE LINKER:--wrap=open,--wrap=ioctl,--wrap=close,--wrap=nanosleep)
    endforeach()
    add_script_test(command_send tools/send_test.sh $<TARGET_FILE:segframe_on_model>)
endif()
