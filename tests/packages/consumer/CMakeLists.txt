# A project that uses segframe by the route that ROUTE names. SOURCE is the library's folder or git URL.
cmake_minimum_required(VERSION 3.16)
project(consumer CXX)
enable_testing()

if(ROUTE STREQUAL "package")
    find_package(segframe 1.0 REQUIRED COMPONENTS ${COMPONENTS})
elseif(ROUTE STREQUAL "subdirectory")
    add_subdirectory(${SOURCE} segframe)
else()
    include(FetchContent)
    FetchContent_Declare(segframe GIT_REPOSITORY ${SOURCE} GIT_TAG main)
    FetchContent_MakeAvailable(segframe)
endif()

add_executable(firmware firmware.cpp doubted.cpp)
target_compile_options(firmware PRIVATE -Wall -Werror)
target_link_libraries(firmware PRIVATE segframe::segframe)

if(COMPONENTS STREQUAL "host")
    add_executable(on_host on_host.cpp)
    target_link_libraries(on_host PRIVATE segframe::host)
endif()
