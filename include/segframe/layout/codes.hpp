// Reads and writes one chip's frame bytes through its tables. This is for the compiler and the host. Firmware
// uses image/places.hpp instead, so that the tables stay out of flash.
#pragma once

#include "resolved_chip.hpp"

namespace segframe::detail {

/// The mask of a bit position within its byte. The highest bit of a byte is sent first.
constexpr uint8_t mask_of(unsigned position) { return static_cast<uint8_t>(0x80U >> (position % 8)); }

constexpr bool bit_at(const uint8_t* bytes, unsigned position) {
    return (bytes[position / 8] & mask_of(position)) != 0;
}

constexpr void put_bit(uint8_t* bytes, unsigned position, bool set) {
    const uint8_t others = bytes[position / 8] & static_cast<uint8_t>(~mask_of(position));
    bytes[position / 8] = set ? others | mask_of(position) : others;
}

/// The lowest `width` bits of a value, in the opposite order.
constexpr unsigned reversed(unsigned value, unsigned width) {
    unsigned result = 0;
    for (; width > 0; --width, value >>= 1) {
        result = result << 1 | (value & 1U);
    }
    return result;
}

constexpr uint8_t reversed_byte(uint8_t value) { return static_cast<uint8_t>(reversed(value, 8)); }

/// Turns a code into the bits that are sent for it, with the first bit highest. It also turns those bits back
/// into the code.
constexpr unsigned in_wire_order(unsigned code, unsigned width, bit_order order) {
    return order == bit_order::msb_first ? code : reversed(code, width);
}

/// Reads `width` bits as a number, with the first bit highest.
constexpr unsigned bits_at(const uint8_t* bytes, unsigned position, unsigned width) {
    unsigned value = 0;
    for (unsigned index = 0; index < width; ++index) {
        value = value << 1 | (bit_at(bytes, position + index) ? 1U : 0U);
    }
    return value;
}

/// Writes a number as `width` bits, with the highest bit first.
constexpr void put_bits(uint8_t* bytes, unsigned position, unsigned width, unsigned value) {
    for (; width > 0; --width, value >>= 1) {
        put_bit(bytes, position + width - 1, (value & 1U) != 0);
    }
}

/// The code in one element of a control field. It is 0 if the chip lacks that element.
constexpr unsigned read_code(const resolved_chip& resolved, const uint8_t* bytes, control_id field,
                             unsigned element = 1) {
    const unsigned position = position_of(resolved, field, element);
    const unsigned width = position == nowhere ? 0 : size_of(resolved.table, field).width;
    return in_wire_order(bits_at(bytes, position, width), width, order_of(resolved.table, field));
}

/// Writes a code to one element of a control field. It does nothing if the chip lacks that element.
constexpr void write_code(const resolved_chip& resolved, uint8_t* bytes, control_id field, unsigned code,
                          unsigned element = 1) {
    const unsigned position = position_of(resolved, field, element);
    const unsigned width = position == nowhere ? 0 : size_of(resolved.table, field).width;
    put_bits(bytes, position, width, in_wire_order(code, width, order_of(resolved.table, field)));
}

/// Writes the elements `first` to `last` of a field from a string of 0 and 1, in the order that they are
/// sent. After an error, no bit has changed.
constexpr problem write_raw(const resolved_chip& resolved, uint8_t* bytes, control_id field, unsigned first,
                            unsigned last, const char* digits) {
    const field_size size = size_of(resolved.table, field);
    if (first < 1 || first > last || last > size.count) {
        return {fault::unknown_field, field, larger(last, 1U)};
    }
    const unsigned total = size.width * (last - first + 1);
    size_t given = 0;
    while (digits[given] == '0' || digits[given] == '1') {
        ++given;
    }
    if (given != total || digits[given] != '\0') {
        return {fault::raw_bits, field, total};
    }
    for (unsigned element = first; element <= last; ++element) {
        const unsigned position = position_of(resolved, field, element);
        for (unsigned index = 0; index < size.width; ++index) {
            put_bit(bytes, position + index, *digits++ == '1');
        }
    }
    return {};
}

/// Writes the bits that no setting changes: the addresses, fixed ones, DD and DT. The bytes must start as 0.
constexpr void write_skeleton(const resolved_chip& resolved, uint8_t* bytes) {
    for (const frame_extent& each : resolved.frames) {
        bytes[each.offset] = reversed_byte(resolved.table.address);
    }
    for (const piece& run : resolved.pieces) {
        if (run.kind == item_kind::direction) {
            put_bits(bytes, run.position, run.bits, run.first);
        } else if (run.kind == item_kind::ones) {
            for (unsigned index = 0; index < run.bits; ++index) {
                put_bit(bytes, run.position + index, true);
            }
        }
    }
    if (position_of(resolved, fields::dt::id) != nowhere) {
        write_raw(resolved, bytes, fields::dt::id, 1, 1, resolved.table.duty_bits);
    }
}

} // namespace segframe::detail
