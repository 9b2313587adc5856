// What every test file starts from.
#pragma once

#include <random>

#include <segframe/host/host.hpp>

#include "catch.hpp"

namespace sf = segframe;

template <class Value> struct in_words {
    static std::string convert(const Value& value) { return fmt::format("{}", value); }
};
template <> struct Catch::StringMaker<sf::status> : in_words<sf::status> {};
template <> struct Catch::StringMaker<sf::problem> : in_words<sf::problem> {};
template <> struct Catch::StringMaker<sf::host::output> : in_words<sf::host::output> {};

using names = std::vector<std::string>;
/// Compared with, rather than asking `empty()`, so that a failure prints the errors.
inline const names no_errors;

using byte_list = std::vector<uint8_t>;

constexpr bool is(const sf::problem& found, sf::fault cause, uint32_t first, uint32_t second = 0,
                  uint32_t third = 0) {
    return found.cause == cause && found.place[0] == first && (second == 0 || found.place[1] == second) &&
           (third == 0 || found.place[2] == third);
}

/// Seeded, and the same on every standard library.
class dice {
  public:
    explicit dice(uint64_t seed) : engine_{seed} {}

    uint64_t bits() { return engine_(); }
    unsigned below(size_t limit) { return static_cast<unsigned>(engine_() % limit); }
    bool coin() { return below(2) == 0; }

  private:
    std::mt19937_64 engine_;
};

struct recording_bus {
    std::vector<byte_list> frames;
    size_t fail_at = SIZE_MAX; ///< the write that fails, counted from 0
    size_t writes = 0;

    bool write(uint8_t address, const uint8_t* data, size_t size) {
        if (writes++ == fail_at) {
            return false;
        }
        byte_list& frame = frames.emplace_back(1, address);
        frame.insert(frame.end(), data, data + size);
        return true;
    }

    /// The two-bit DD of each frame since the last call.
    std::vector<int> take_directions() {
        std::vector<int> found;
        for (const byte_list& each : std::exchange(frames, {})) {
            found.push_back(each.back() & 3);
        }
        return found;
    }
};

/// A display on its bench, already begun.
template <class Panel, sf::clock_idle Idle = sf::clock_idle::low> struct rig : sf::host::bench<Panel, Idle> {
    sf::display<Panel, typename sf::host::bench<Panel, Idle>::bus_type> lcd{this->bus()};

    rig() { lcd.begin(); }

    sf::host::chip_model& flushed() {
        REQUIRE(lcd.flush() == sf::status::ok);
        REQUIRE(this->chip().errors() == no_errors);
        return this->chip();
    }
};

/// What a field reads after printing into a fresh image, with a blank as '_', then any failure.
template <class Panel, class Field, class Content> std::string printed(Field field, const Content& content) {
    typename Panel::image image;
    const sf::status result = image.print(field, content);
    std::string text = sf::host::screen_of<Panel>(image).text(field);
    std::replace(text.begin(), text.end(), ' ', '_');
    return result == sf::status::ok ? text : fmt::format("{} {}", text, result);
}
