# A user's component, which adds segframe as a plain library.
idf_component_register(INCLUDE_DIRS .)
add_subdirectory(${LIBRARY} segframe)
target_link_libraries(component_main INTERFACE segframe::segframe)
