foreach(example demo cluster oven toyota climate thermostat segment_finder own_chip bring_up)
    add_executable(${example} ${example}.cpp)
    target_link_libraries(${example} PRIVATE segframe::host segframe_checks)
endforeach()
