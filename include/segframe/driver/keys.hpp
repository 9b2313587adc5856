// Reading the key matrix once. For this a bus also has
//
//     static constexpr sf::clock_idle idle;
//     bool key_request();                                     // data-out is low, with CE low
//     bool read(uint8_t address, uint8_t* data, size_t size); // sampled on rising edges, first bit highest
#pragma once

#include "../settings/image_plan.hpp"
#include "contract.hpp"

namespace segframe {

/// A push button of the key matrix. `panel::key<row, column>` gives one that the compiler has checked.
struct key {
    uint8_t row = 0;    ///< the number of its scan line, from KS1
    uint8_t column = 0; ///< the number of its input, from KI1

    friend constexpr bool operator==(key left, key right) {
        return left.row == right.row && left.column == right.column;
    }
    friend constexpr bool operator!=(key left, key right) { return !(left == right); }
};

namespace detail {

/// 43H on every chip, as an MSB-first SPI sends it.
inline constexpr uint8_t key_address = reversed_byte(0x43);

/// KD1 to KDn, SA and one junk bit, in whole bytes.
constexpr size_t key_bytes(const key_table& keys) { return (keys.rows * keys.columns + 2 + 7) / 8; }

/// A bit for each key, in the order that the chip sends them: KD1 is the highest bit.
using key_set = uint32_t;

/// The key KD`number`; and the keys KD1 to KD`count`.
constexpr key_set key_bit(unsigned number) { return key_set{0x8000'0000} >> (number - 1); }
constexpr key_set first_keys(unsigned count) { return ~low_bits(32 - count); }

/// The key with the lowest number. The set must not be empty.
SEGFRAME_INLINE constexpr key_set first_key_in(key_set keys) {
    key_set first = key_set{0x8000'0000};
    while ((keys & first) == 0) {
        first >>= 1;
    }
    return first;
}

/// Joins up to four bytes into a word, with the first byte highest.
template <size_t... Index>
SEGFRAME_INLINE uint32_t from_the_top(const uint8_t* bytes, index_sequence<Index...> /*bytes*/) {
    return (uint32_t{0} | ... | (uint32_t{bytes[Index]} << (24 - 8 * Index)));
}

/// The chip's keys, and the rows of them that the settings scan.
template <class Plan> struct key_matrix {
    static constexpr const initial_frames& initial = *Plan::chips.main().initial;
    static constexpr unsigned rows = Plan::chips.table().keys.rows;
    static constexpr unsigned columns = Plan::chips.table().keys.columns;
    static constexpr unsigned count = rows * columns;
    static constexpr unsigned first_row = initial.read().first_key_row();
    static constexpr size_t bytes = key_bytes(Plan::chips.table().keys);
    static constexpr key_set in_use = first_keys(count) & ~first_keys((first_row - 1) * columns);

    /// The keys in use that are in the last `wanted` rows.
    static constexpr key_set last_rows(unsigned wanted) {
        return in_use & ~first_keys((rows - smaller(wanted, rows)) * columns);
    }

    /// The keys that can wake the chip, as far as the settings tell.
    static constexpr key_set live_at_first =
        initial.read().asleep() ? last_rows(initial.read().waking_rows()) : in_use;

    static constexpr bool holds(size_t row, size_t column) {
        return row >= first_row && row <= rows && column >= 1 && column <= columns;
    }

    /// Empty for a key outside the rows in use.
    static constexpr key_set key_bit_of(key wanted) {
        return holds(wanted.row, wanted.column) ? key_bit((wanted.row - 1U) * columns + wanted.column) : 0;
    }

    /// The key of a set that has one key. It counts, so that no division is linked. An empty set gives
    /// `key{}`.
    static SEGFRAME_INLINE constexpr key key_of(key_set one_key) {
        if (one_key == 0) {
            return {};
        }
        unsigned row = 1;
        unsigned column = 1;
        while ((one_key <<= 1) != 0) {
            if (++column > columns) {
                column = 1;
                ++row;
            }
        }
        return {static_cast<uint8_t>(row), static_cast<uint8_t>(column)};
    }
};

template <class Plan, size_t Row, size_t Column> struct checked_key {
    static constexpr problem verdict =
        Plan::verdict || key_matrix<Plan>::holds(Row, Column)
            ? problem{}
            : problem{fault::key_not_in_use, Row, Column, key_matrix<Plan>::first_row};
    static constexpr key value{Row, Column};
};

} // namespace detail

/// The keys that were down in one read. `read_keys` fills it.
template <class Panel> class key_state {
  public:
    /// Whether the key was down. False for a key outside the rows in use.
    constexpr bool down(key wanted) const { return (state_ & matrix::key_bit_of(wanted)) != 0; }

    /// Whether any key was down. False until a read has succeeded.
    constexpr bool any() const { return (state_ & matrix::in_use) != 0; }

    /// The sleep-acknowledge bit: the chip was asleep when the key went down.
    constexpr bool asleep() const { return (state_ & detail::key_bit(matrix::count + 1)) != 0; }

  private:
    friend detail::access;
    using matrix = detail::key_matrix<detail::plan_of<Panel>>;

    uint32_t state_ = 0;
};

/// Reads the keys once, if the chip asks for it. Unless the result is `ok`, `keys` is unchanged. It returns
/// `no_request` if the chip does not ask, and `bus_error` if the bus fails. A chip asks only when a key is
/// down, so a read of no keys, all keys or keys in unused rows means a stuck line, and returns
/// `bad_key_data`.
template <class Panel, class Bus> status read_keys(Bus& bus, key_state<Panel>& keys) {
    using matrix = detail::key_matrix<detail::plan_of<Panel>>;
    static_assert(matrix::rows != 0, "segframe: this chip has no keys");
    static_assert(matrix::rows == 0 || matrix::in_use != 0,
                  "segframe: the settings scan no keys: add key_rows(n)");

    static_assert(
        detail::has_key_request<Bus> && detail::has_read<Bus> && detail::has_idle<Bus>,
        "segframe: for keys, a bus needs bool key_request(), bool read(uint8_t address, uint8_t* data, "
        "size_t size) and static constexpr sf::clock_idle idle");

    if (!detail::succeeded(bus.key_request())) {
        return status::no_request;
    }
    uint8_t data[matrix::bytes];
    if (!detail::succeeded(bus.read(detail::key_address, data, matrix::bytes))) {
        return status::bus_error;
    }
    constexpr unsigned junk_bits = Bus::idle == clock_idle::low ? 1 : 0; // sampled before KD1
    const uint32_t bits = detail::from_the_top(data, detail::make_index_sequence<matrix::bytes>{})
                          << junk_bits;

    // Read as a number, the keys in use are the lowest bits. So a key in an unused row makes the number too
    // high.
    constexpr unsigned bits_after_keys = 32 - matrix::count;
    constexpr uint32_t every_key = matrix::in_use >> bits_after_keys;
    constexpr uint32_t highest_real = matrix::first_row == 1 ? every_key - 1 : every_key;
    const uint32_t as_number = bits >> bits_after_keys;
    if (as_number == 0 || as_number > highest_real) {
        return status::bad_key_data;
    }
    detail::access::state(keys) = bits;
    return status::ok;
}

} // namespace segframe
