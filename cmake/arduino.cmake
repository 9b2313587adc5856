# Makes the Arduino library zip, since the Arduino IDE searches only a library's src/ folder.
# cmake [-DOUTPUT=folder] [-DURL=where-you-publish-it] -P cmake/arduino.cmake

get_filename_component(root ${CMAKE_CURRENT_LIST_DIR} DIRECTORY)
if(NOT OUTPUT)
    set(OUTPUT ${root}/build)
endif()
get_filename_component(OUTPUT ${OUTPUT} ABSOLUTE)
if(NOT URL)
    message(NOTICE "library.properties needs an address. Without -DURL=..., it names the README in the zip.")
    set(URL README.md)
endif()
file(READ ${root}/library.json manifest)
string(JSON version GET "${manifest}" version)
string(JSON description GET "${manifest}" description)

set(library ${OUTPUT}/arduino-package/segframe)
file(REMOVE_RECURSE ${library})
file(COPY ${root}/include/segframe DESTINATION ${library}/src PATTERN host EXCLUDE)
file(COPY ${root}/examples/arduino/ DESTINATION ${library}/examples)
file(COPY ${root}/README.md ${root}/docs DESTINATION ${library})
file(COPY ${root}/include/segframe.h DESTINATION ${library}/src)
file(WRITE ${library}/library.properties "name=segframe
version=${version}
author=The segframe maintainers
maintainer=The segframe maintainers
sentence=${description}
paragraph=Needs C++17.
category=Display
url=${URL}
architectures=*
includes=segframe.h
")
execute_process(COMMAND ${CMAKE_COMMAND} -E tar cf ${OUTPUT}/segframe-arduino.zip --format=zip segframe
    WORKING_DIRECTORY ${OUTPUT}/arduino-package COMMAND_ERROR_IS_FATAL ANY)
message(STATUS "Wrote ${OUTPUT}/segframe-arduino.zip")
