// Glasses that are made and parsed at run time, so that a property can meet hundreds of them.
#pragma once

#include "test.hpp"

/// A row of 3 to 8 cells of random kinds, each with or without a point and a colon.
class random_row {
  public:
    explicit random_row(dice& random) : size_{3 + random.below(6)} {
        const names kinds[] = {
            {"B+{0}C"},
            {"A+{0}D+{0}E+{0}G", "B", "C"},
            {"A", "B", "C", "D", "E", "F", "G"},
            {"A", "B", "C", "D", "E", "F", "G"},
            {"A1", "A2", "B", "C", "D1", "D2", "E", "F", "G1", "G2", "H", "J", "K", "L", "M", "N"}};
        const size_t usual_kind = 2 + random.below(3);
        const unsigned points_in_four = random.below(5);
        const unsigned colons_in_four = random.below(3);
        unsigned pin = 0;
        for (size_t cell = 1; cell <= size_; ++cell) {
            names entries = kinds[random.below(4) == 0 ? random.below(std::size(kinds)) : usual_kind];
            if (random.below(4) < points_in_four) {
                entries.emplace_back("DP");
            }
            if (random.below(4) < colons_in_four) {
                entries.emplace_back("COL");
            }
            for (const std::string& entry : entries) {
                text_ += fmt::format("S{} ", ++pin) + fmt::format(fmt::runtime("{0}" + entry + "\n"), cell);
            }
        }
        parsed_ = std::make_unique<sf::detail::parsed_glass>(sf::detail::parse({text_.data(), text_.size()}));
        REQUIRE_FALSE(parsed_->report.found);
    }

    using picture = sf::detail::segment_states;

    size_t size() const { return size_; }
    const std::string& text() const { return text_; }
    const sf::detail::glass_map& map() const { return parsed_->map; }
    picture blank() const { return {std::vector<bool>(map().segments.size), {}}; }

    sf::detail::interpreted_cells cells(size_t first, size_t last) const {
        return {map(), sf::default_font, {first, last}};
    }
    sf::detail::interpreted_cells all() const { return cells(1, size_); }

    /// The strokes that are lit in a cell, without its marks.
    sf::stroke strokes(const picture& shown, size_t cell) const {
        sf::stroke found = sf::stroke::none;
        for (sf::detail::link each = map().cells[cell]; each != 0; each = map().at(each).next) {
            found = found | (shown.lit[each - 1U] ? map().at(each).strokes : sf::stroke::none);
        }
        return sf::detail::without(found, sf::detail::marks);
    }

  private:
    size_t size_;
    std::string text_ = "PIN COM1\n";
    std::unique_ptr<sf::detail::parsed_glass> parsed_;
};
