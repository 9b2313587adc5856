find_package(CLI11 REQUIRED)

# Apart, so that a change to a chip table recompiles one small file.
add_library(segframe_catalog STATIC catalog.cpp)
target_link_libraries(segframe_catalog PUBLIC segframe::segframe PRIVATE segframe_checks)
target_include_directories(segframe_catalog PUBLIC .)

# The page's files become strings in the command.
foreach(part html css js)
    file(READ page/page.${part} page_${part})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS page/page.${part})
endforeach()
configure_file(page/files.cpp.in page_files.cpp @ONLY)

add_library(segframe_readers STATIC
    input/artwork_file.cpp input/blur.cpp input/capture.cpp input/channels.cpp input/chip_file.cpp input/csv_header.cpp
    input/csv_reader.cpp input/glass_file.cpp input/glass_options.cpp input/layout_file.cpp input/layout_notation.cpp
    input/quantities.cpp input/sigrok_reader.cpp input/text_input.cpp input/vcd_reader.cpp input/zip_archive.cpp
    decoding/interpreter.cpp output/advice.cpp output/report.cpp target.cpp)
target_include_directories(segframe_readers SYSTEM PRIVATE ${ZIP_INCLUDE_DIR})
target_link_libraries(segframe_readers PUBLIC segframe::host segframe_catalog pugixml PRIVATE ${ZIP_LIBRARY} segframe_checks)

# Apart, so that the tests can link it against a stand-in for the kernel.
add_library(segframe_commands OBJECT
    main.cpp commands/check.cpp commands/chips.cpp commands/decode.cpp commands/encode.cpp commands/layout.cpp
    commands/send.cpp decoding/survey.cpp output/waveform.cpp output/layout_figure.cpp output/layout_text.cpp
    page/page.cpp ${CMAKE_CURRENT_BINARY_DIR}/page_files.cpp)
target_link_libraries(segframe_commands PUBLIC segframe_readers PRIVATE CLI11::CLI11 segframe_checks)
target_compile_definitions(segframe_commands PRIVATE SEGFRAME_VERSION="${PROJECT_VERSION}")

add_executable(segframe_command)
target_link_libraries(segframe_command PRIVATE segframe_commands segframe_checks)
set_target_properties(segframe_command PROPERTIES OUTPUT_NAME segframe)

# Each file would otherwise compile fmt and the model again.
set_target_properties(segframe_readers segframe_commands PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
install(TARGETS segframe_command OPTIONAL)
