// A chip table and a layout, checked against each other and resolved into bit positions.
#pragma once

#include "chip_table.hpp"
#include "layout.hpp"
#include "layout_check.hpp"

namespace segframe::detail {

/// A run of bits in a frame. Positions count from the first bit of the first address byte.
struct piece {
    item_kind kind = item_kind::zeros;
    unsigned position = 0;
    unsigned bits = 0;
    unsigned first = 0; ///< the first D number or field element, or DD's code
    field_id field = field_id::none;
    size_t frame = 0;
};

struct frame_spec {
    unsigned offset = 0; ///< of the address byte
    unsigned size = 0;   ///< in bytes, with the address
    unsigned direction = 0;
};

struct chip_spec {
    chip_table table;
    segframe::evidence evidence = segframe::evidence::user_supplied;
    problem verdict;
    list<piece, 2 * decltype(layout_table::items)::capacity> pieces;
    list<frame_spec, most_frames> frames;
    unsigned size = 0;
    unsigned display_bits = 0;
};

constexpr void add_piece(chip_spec& spec, piece next) {
    if (next.bits == 0) {
        return;
    }
    if (next.kind == item_kind::zeros && spec.pieces.size > 0) {
        piece& last = spec.pieces[spec.pieces.size - 1];
        if (last.kind == item_kind::zeros && last.frame == next.frame) {
            last.bits += next.bits;
            return;
        }
    }
    spec.pieces.add(next);
}

constexpr void add_item(chip_spec& spec, const layout_item& item, unsigned position) {
    const auto bits = static_cast<unsigned>(bits_of(spec.table, item));
    piece next{item.kind, position, bits, static_cast<unsigned>(item.first), item.field, item.frame};
    if (item.kind == item_kind::field || item.kind == item_kind::field_elements) {
        next.kind = item_kind::field;
        next.first = larger(next.first, 1U);
    } else if (item.kind == item_kind::display) {
        next.bits = next.first > spec.display_bits ? 0 : smaller(bits, spec.display_bits - next.first + 1);
    }
    add_piece(spec, next);
    add_piece(spec,
              {item_kind::zeros, position + next.bits, bits - next.bits, 0, field_id::none, item.frame});
}

/// A spec with a verdict has no frames.
constexpr chip_spec make_spec(const chip_table& table, const layout_table& frames, evidence known) {
    chip_spec spec;
    spec.table = table;
    spec.evidence = known;
    spec.verdict = check_layout(table, frames);
    if (spec.verdict) {
        return spec;
    }
    spec.display_bits = display_bits_of(table);
    for (size_t index = 0; index < frames.frames; ++index) {
        frame_spec next{spec.size, 0, 0};
        unsigned position = (spec.size + 1) * 8;
        for (const layout_item& item : frames.items) {
            if (item.frame != index) {
                continue;
            }
            add_item(spec, item, position);
            position += static_cast<unsigned>(bits_of(table, item));
            if (item.kind == item_kind::direction) {
                next.direction = static_cast<unsigned>(item.first);
            }
        }
        spec.size = position / 8;
        next.size = spec.size - next.offset;
        spec.frames.add(next);
    }
    return spec;
}

/// No data bit can be here: it is the first bit of an address.
inline constexpr unsigned nowhere = 0;

constexpr unsigned position_of(const chip_spec& spec, display_bit wanted) {
    for (const piece& run : spec.pieces) {
        if (run.kind == item_kind::display && wanted.value - run.first < run.bits) {
            return run.position + wanted.value - run.first;
        }
    }
    return nowhere;
}

constexpr unsigned position_of(const chip_spec& spec, field_id field, unsigned element = 1) {
    const unsigned width = size_of(spec.table, field).width;
    for (const piece& run : spec.pieces) {
        if (run.kind == item_kind::field && run.field == field && element - run.first < run.bits / width) {
            return run.position + (element - run.first) * width;
        }
    }
    return nowhere;
}

} // namespace segframe::detail
