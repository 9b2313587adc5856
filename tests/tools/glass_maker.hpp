// Writes the table of a random seven-segment glass, and remembers what each name really is.
//
// The digits are wired in one of the ways that makers use. A point or colon takes a free place on a pin
// beside it, or else the spare place at an end of the row, or else a pin of icons. Then the marks are named
// in one of the published ways, and icons with similar names fill the places that are left.
#pragma once

#include <map>

#include "support/test.hpp"

namespace glass_maker {

/// What a segment is: a point or colon after a cell, or with `stroke::none`, an icon.
struct meaning {
    sf::stroke mark = sf::stroke::none;
    size_t cell = 0;

    bool operator==(const meaning& other) const { return mark == other.mark && cell == other.cell; }
};

class random_glass {
  public:
    std::string text;
    std::map<std::string, meaning> truth; ///< every name that is no stroke
    std::string point_pattern;            ///< "DOT{}"
    bool points_are_beside_their_pins = true;
    sf::detail::cell_run row; ///< the digits, in reading order

    explicit random_glass(dice& random) : random_{random}, digits_{3 + random.below(4)} {
        row = random.coin() ? sf::detail::cell_run{1, digits_} : sf::detail::cell_run{digits_, 1};
        wire_digits();
        add_points();
        if (random.coin()) {
            add_colon();
        }
        add_icons();
        write_table();
    }

  private:
    /// The pins of one digit, from left to right. Each has a letter for each common, and '_' for a free
    /// place.
    using digit_wiring = std::vector<std::string>;

    enum class numbered_by : uint8_t { left_digit, right_digit, count_from_left, count_from_right, count };

    template <class Item> Item any_of(std::initializer_list<Item> items) {
        return items.begin()[random_.below(items.size())];
    }

    void wire_digits() {
        const auto wiring = any_of<digit_wiring>({{"FGED", "ABC_"},
                                                  {"AFE_", "BGCD"},
                                                  {"FGE_", "ABCD"},
                                                  {"AFED", "BGC_"},
                                                  {"FE_", "AGD", "BC_"},
                                                  {"FE", "AD", "GC", "B_"},
                                                  {"AFBGECD_"}});
        pins_per_digit_ = wiring.size();
        for (size_t digit = 0; digit < digits_; ++digit) {
            for (const std::string& letters : wiring) {
                names& pin = pins_.emplace_back();
                for (const char letter : letters) {
                    pin.push_back(letter == '_' ? "-" : fmt::format("{}{}", row[digit], letter));
                }
            }
        }
    }

    /// Returns false if the pin is full.
    bool put_on(size_t pin, const std::string& name) {
        const auto place = std::find(pins_[pin].begin(), pins_[pin].end(), "-");
        if (place == pins_[pin].end()) {
            return false;
        }
        *place = name;
        return true;
    }

    void put_on_icon_pin(const std::string& name) {
        if (pins_.size() == digits_ * pins_per_digit_ || !put_on(pins_.size() - 1, name)) {
            pins_.emplace_back(pins_.front().size(), "-").front() = name;
        }
    }

    /// Places a mark that lies after `digit`, counted from 0 at the left. Returns true if its pin is beside
    /// it.
    bool place_mark(const std::string& name, sf::stroke mark, size_t digit) {
        truth[name] = {mark, row[digit]};
        const size_t pin_on_right = (digit + 1) * pins_per_digit_;
        const size_t near = pin_on_right - random_.below(2);
        const size_t other = near == pin_on_right ? near - 1 : pin_on_right;
        const bool led_away = random_.below(8) == 0;
        if (!led_away && (put_on(near, name) || put_on(other, name))) {
            return true;
        }
        const size_t last_pin = digits_ * pins_per_digit_ - 1;
        if (random_.coin() || !(put_on(last_pin, name) || put_on(0, name))) {
            put_on_icon_pin(name);
        }
        return false;
    }

    /// The number in the name of the mark at `index` of those that follow `digits`.
    size_t number_of(numbered_by way, const std::vector<size_t>& digits, size_t index) const {
        switch (way) {
        case numbered_by::left_digit: return row[digits[index]];
        case numbered_by::right_digit: return row[digits[index] + 1];
        case numbered_by::count_from_left: return index + 1;
        default: return digits.size() - index;
        }
    }

    numbered_by any_numbering() {
        return static_cast<numbered_by>(random_.below(static_cast<size_t>(numbered_by::count)));
    }

    void add_points() {
        point_pattern = any_of(
            {"DP{}", "{}DP", "DOT{}", "DOT{}", "DP_{}", "{}.", "P{}", "P{}", "{}P", "{}H", "T{}", "S{}"});
        const unsigned share = random_.below(5); // in quarters of the gaps
        std::vector<size_t> digits;
        for (size_t digit = 0; digit + 1 < digits_; ++digit) {
            if (random_.below(4) < share) {
                digits.push_back(digit);
            }
        }
        const numbered_by way = any_numbering();
        for (size_t index = 0; index < digits.size(); ++index) {
            const std::string name = fmt::format(fmt::runtime(point_pattern), number_of(way, digits, index));
            if (!place_mark(name, sf::stroke::point, digits[index])) {
                points_are_beside_their_pins = false;
            }
        }
    }

    /// The first name of this pattern that the glass does not have yet.
    std::string unused_name(const char* pattern) const {
        for (size_t number = 1;; ++number) {
            if (std::string name = fmt::format(fmt::runtime(pattern), number); truth.count(name) == 0) {
                return name;
            }
        }
    }

    /// A colon before the last two digits, as one electrode or as two. A maker who calls the points DOT has
    /// another name for the colon.
    void add_colon() {
        const size_t digit = digits_ - 3;
        const char* const pattern = any_of({"COL{}", "COL{}", "P{}", truth.empty() ? "DOT{}" : "COL{}"});
        if (random_.below(4) == 0) {
            const size_t number = row[digit + random_.below(2)];
            place_mark(fmt::format(fmt::runtime(any_of({"{}:", "COL{}"})), number), sf::stroke::colon, digit);
            return;
        }
        for (unsigned electrodes = 1 + random_.below(2); electrodes != 0; --electrodes) {
            place_mark(unused_name(pattern), sf::stroke::colon, digit);
        }
    }

    void add_icons() {
        const char* const pattern = any_of({"P{}", "P{}", "T{}", "S{}", "PT{}", "CN{}", "DEC{}", "PM{}"});
        const unsigned share = random_.below(3); // in halves of the free places
        for (size_t pin = 0; pin < pins_.size(); ++pin) {
            const std::string name = unused_name(pattern);
            if (random_.below(2) < share && put_on(pin, name)) {
                truth[name] = {};
            }
        }
    }

    void write_table() {
        if (random_.coin()) {
            std::reverse(pins_.begin(), pins_.end());
        }
        names commons;
        for (size_t common = 1; common <= pins_.front().size(); ++common) {
            commons.push_back(fmt::format("COM{}", common));
        }
        if (random_.coin()) {
            std::reverse(commons.begin(), commons.end());
        }
        text = fmt::format("PIN {}\n", fmt::join(commons, " "));
        for (size_t pin = 0; pin < pins_.size(); ++pin) {
            text += fmt::format("S{} {}\n", pin + 1, fmt::join(pins_[pin], " "));
        }
    }

    dice& random_;
    size_t digits_;
    size_t pins_per_digit_ = 0;
    std::vector<names> pins_;
};

} // namespace glass_maker
