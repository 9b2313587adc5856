find_package(Catch2 REQUIRED)

add_executable(packing packing.cpp)
target_link_libraries(packing PRIVATE segframe::segframe segframe_checks
    $<IF:$<TARGET_EXISTS:Catch2::Catch2WithMain>,Catch2::Catch2WithMain,Catch2::Catch2>)
