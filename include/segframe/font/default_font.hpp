// The default font. A character has up to three forms, and a cell shows the first that it can light exactly.
// So the forms that need 14 or 16 separate segments come first, and those for 7 segments come last.
// Digits look the same on every cell. K, M, V, W and X have no 7-segment form that reads as the letter.
#pragma once

#include "font.hpp"

namespace segframe {
namespace detail {

constexpr font make_default_font() {
    struct character_forms {
        char character;
        const char* best;
        const char* second = "";
        const char* third = "";
    };
    // clang-format off
    const character_forms characters[] = {
        {'0', "ABCDEF"}, {'1', "BC"}, {'2', "ABDEG"}, {'3', "ABCDG"}, {'4', "BCFG"},
        {'5', "ACDFG"}, {'6', "ACDEFG"}, {'7', "ABC"}, {'8', "ABCDEFG"}, {'9', "ABCDFG"},

        {'A', "ABCEFG"}, {'B', "ABCDG2JM"}, {'C', "ADEF"}, {'D', "ABCDJM"}, {'E', "ADEFG"},
        {'F', "AEFG1", "AEFG"}, {'G', "ACDEFG2", "ACDEF"}, {'H', "BCEFG"}, {'I', "ADJM", "EF"},
        {'J', "BCDE"}, {'K', "EFG1KL"}, {'L', "DEF"}, {'M', "BCEFHK"}, {'N', "BCEFHL", "ABCEF"},
        {'O', "ABCDEF"}, {'P', "ABEFG"}, {'Q', "ABCDEFL"}, {'R', "ABEFGL"}, {'S', "ACDG2H", "ACDFG"},
        {'T', "AJM"}, {'U', "BCDEF"}, {'V', "EFKN"}, {'W', "BCEFLN"}, {'X', "HKLN"},
        {'Y', "HKM", "BCDFG"}, {'Z', "ADKN", "ABDE"},

        {'a', "ABCDEG"}, {'b', "CDEFG"}, {'c', "DEG"}, {'d', "BCDEG"}, {'e', "ABDEFG"}, {'f', "A2GJM"},
        {'h', "CEFG"}, {'i', "M", "E"}, {'j', "BCD"}, {'k', "JKLM"}, {'l', "JM", "EF"},
        {'m', "CEGM"}, {'n', "CEG"}, {'o', "CDEG"}, {'q', "ABCFG"}, {'r', "EG1", "EG"},
        {'t', "DEFG1", "DEFG"}, {'u', "CDE"}, {'v', "EN"}, {'w', "CELN"}, {'y', "BCDFG"},

        {'!', "DJ", "BD"}, {'"', "BJ", "BF"}, {'#', "BCDGJM"}, {'$', "ACDFGJM"}, {'%', "CFKN"},
        {'&', "ADEG1HKL"}, {'\'', "J", "B"}, {'(', "KL", "ADEF"}, {')', "HN", "ABCD"}, {'*', "GHJKLMN"},
        {'+', "GJM"}, {',', "N"}, {'-', "G"}, {'.', "D1", "N"}, {'/', "KN", "BEG"}, {':', "A1D1"},
        {';', "A1N", "JN"}, {'<', "DKN", "AFG"}, {'=', "DG"}, {'>', "DHL", "ABG"},
        {'?', "ABG2M", "ABEG"}, {'@', "ABDEFG2J", "ABDEFG2"}, {'[', "A2D2JM", "ADEF"}, {'\\', "HL", "CFG"},
        {']', "A1D1JM", "ABCD"}, {'^', "LN", "ABF"}, {'_', "D"}, {'`', "H", "F"},
        {'{', "A2D2G1JM", "ADG1HN"}, {'|', "JM", "EF"}, {'}', "A1D1G2JM", "ADG2KL"}, {'~', "FHK", "A"},
        {degree_sign, "A1FG1J", "ABFG"},
    };
    // clang-format on
    font_table table;
    table.has_default_dots = true;
    for (const character_forms& each : characters) {
        table.define(each.character, each.best, each.second, each.third);
    }
    return font{table};
}

} // namespace detail

/// The font that a glass has unless it is given another. It holds printable ASCII and the degree sign, for
/// cells of 7 to 16 segments and for cells of 5 by 7 dots or more. Seven segments cannot show every
/// character.
inline constexpr font default_font = detail::make_default_font();

} // namespace segframe
