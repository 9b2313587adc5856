// Reads the files in tests/data.
#pragma once

#include <fstream>
#include <stdexcept>

#include <chip/catalog.hpp>
#include <common/strings.hpp>

#include "test.hpp"

using data_row = std::vector<names>; ///< the words of each part between bars

inline std::vector<data_row> read_rows(const std::string& file) {
    std::ifstream input{SEGFRAME_TEST_DATA "/" + file};
    std::vector<data_row> rows;
    for (std::string line; std::getline(input, line);) {
        if (line.empty() || line[0] == '#') {
            continue;
        }
        data_row& row = rows.emplace_back();
        for (const std::string& part : sf::tool::split(line, "|")) {
            row.push_back(sf::tool::split(part, " "));
        }
    }
    return rows;
}

inline std::vector<const sf::detail::resolved_chip*> specs_named(const std::string& chip,
                                                                 const std::string& duty = "") {
    std::vector<const sf::detail::resolved_chip*> found;
    for (const sf::detail::resolved_chip* resolved : sf::tool::catalog()) {
        if (resolved->table.name == chip &&
            (duty.empty() || sf::host::to_string(resolved->table.duty) == duty)) {
            found.push_back(resolved);
        }
    }
    if (found.empty()) {
        throw std::out_of_range{"no such chip: " + chip + " " + duty};
    }
    return found;
}

inline const sf::detail::resolved_chip& spec_named(const names& chip_and_duty) {
    return *specs_named(chip_and_duty[0], chip_and_duty[1])[0];
}

/// "KM" and "110", or "W3" and its bits.
inline void set_raw(sf::detail::initial_frames& board, const std::string& name, const std::string& bits) {
    const size_t letters = std::min(name.find_first_of("0123456789"), name.size());
    const sf::detail::control_id field = sf::detail::control_named(name.substr(0, letters));
    const std::optional<unsigned> element = sf::tool::number_in(name.substr(letters));
    board.set_raw(field, element.value_or(1),
                  element.value_or(sf::detail::size_of(board.resolved().table, field).count), bits.c_str());
    REQUIRE_FALSE(board.verdict());
}

inline std::pair<std::string, std::string> halves(const std::string& assignment) {
    const size_t equals = assignment.find('=');
    return {assignment.substr(0, equals), assignment.substr(equals + 1)};
}

/// A board with every field 0, but for assignments such as "KM=110".
inline sf::detail::initial_frames board_with(const sf::detail::resolved_chip& resolved,
                                             const names& assignments) {
    sf::detail::initial_frames board{resolved};
    for (const std::string& each : assignments) {
        set_raw(board, halves(each).first, halves(each).second);
    }
    return board;
}
