# Turns each row of the vector files into C++ on the public interface: a static_assert and a run-time check.
# cmake -DDATA=tests/data -DOUTPUT=vectors_test.cpp -P vectors.cmake

set(duty_static static_drive)
set(duty_1/2 half)
set(duty_1/3 third)
set(duty_1/4 quarter)
set(duty_1/5 fifth)
set(duty_1/7 seventh)
set(duty_1/8 eighth)

set(code "#include \"chips/vectors.hpp\"\n")
set(number 0)
foreach(file frames hardware)
    file(STRINGS ${DATA}/${file}.txt rows REGEX "^[a-z]")
    foreach(row IN LISTS rows)
        if(NOT row MATCHES "^([^ ]+) ([^ ]+) \\|([^|]*)\\|([^|]*)\\|(.*)$")
            message(FATAL_ERROR "Cannot read the row: ${row}")
        endif()
        math(EXPR number "${number} + 1")
        set(title "${file} ${number}: ${CMAKE_MATCH_1} ${CMAKE_MATCH_2}")
        set(duty "sf::duty::${duty_${CMAKE_MATCH_2}}")
        set(lit "${CMAKE_MATCH_4}")
        set(bytes "${CMAKE_MATCH_5}")
        string(TOLOWER "${CMAKE_MATCH_3}" fields)
        string(REPLACE "-" "_" chip "sf::${CMAKE_MATCH_1}")
        if(chip MATCHES "bu975[25]0|bu97601")
            string(APPEND chip "<${duty}, sf::placeholder_layout>")
        elseif(chip MATCHES "bu97540|lc75805|lc75847")
            string(APPEND chip "<${duty}>")
        endif()
        string(REGEX REPLACE "([a-z])([0-9]+)=" "\\1<\\2>=" fields "${fields}")
        string(REGEX REPLACE "([^ =]+)=([01]+)" ".raw(sf::fields::\\1{}, \"\\2\")" fields "${fields}")
        string(REGEX REPLACE "([0-9]+)" ", \\1" lit "${lit}")
        string(STRIP "${bytes}" bytes)
        string(APPEND code "
namespace row${number} {
constexpr auto board = all_zero<${chip}>()${fields};
constexpr unsigned lit[] = {0${lit}};
constexpr const char* expected = \"${bytes}\";
using image = sf::image<${chip}, board>;
static_assert(reads(with_bits<image>(lit), expected));
TEST_CASE(\"${title}\") { CHECK(hex_of(with_bits<image>(lit)) == expected); }
}
")
    endforeach()
endforeach()
file(WRITE ${OUTPUT} "${code}")
