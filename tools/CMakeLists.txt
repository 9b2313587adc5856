find_package(CLI11 REQUIRED)

# Apart, so that a change to a chip table recompiles one small file.
add_library(segframe_catalog STATIC chip/catalog.cpp)
target_link_libraries(segframe_catalog PUBLIC segframe::segframe PRIVATE segframe_checks)
target_include_directories(segframe_catalog PUBLIC .)

# The page's files become strings in the command.
foreach(part html css js)
    file(READ report/page/page.${part} page_${part})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS report/page/page.${part})
endforeach()
configure_file(report/page/files.cpp.in page_files.cpp @ONLY)

file(GLOB reader_sources CONFIGURE_DEPENDS common/*.cpp chip/*.cpp glass/*.cpp capture/*.cpp report/*.cpp)
list(FILTER reader_sources EXCLUDE REGEX "/chip/catalog.cpp$")
add_library(segframe_readers STATIC ${reader_sources})
target_include_directories(segframe_readers SYSTEM PRIVATE ${ZIP_INCLUDE_DIR})
target_link_libraries(segframe_readers PUBLIC segframe::host segframe_catalog pugixml PRIVATE ${ZIP_LIBRARY} segframe_checks)

# Apart, so that the tests can link it against a stand-in for the kernel.
file(GLOB command_sources CONFIGURE_DEPENDS commands/*.cpp report/page/*.cpp)
add_library(segframe_commands OBJECT ${command_sources} ${CMAKE_CURRENT_BINARY_DIR}/page_files.cpp)
target_link_libraries(segframe_commands PUBLIC segframe_readers PRIVATE CLI11::CLI11 segframe_checks)
target_compile_definitions(segframe_commands PRIVATE SEGFRAME_VERSION="${PROJECT_VERSION}")

add_executable(segframe_command)
target_link_libraries(segframe_command PRIVATE segframe_commands segframe_checks)
set_target_properties(segframe_command PROPERTIES OUTPUT_NAME segframe)

# Each file would otherwise compile fmt and the model again.
set_target_properties(segframe_readers segframe_commands PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
install(TARGETS segframe_command OPTIONAL)
