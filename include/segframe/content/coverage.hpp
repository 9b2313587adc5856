// `covered_by`: the proof that each segment of a glass belongs to exactly one of a product's parts.
#pragma once

#include "../cells/field.hpp"
#include "bar.hpp"

namespace segframe::detail {

/// Counts, for each bit of the image, the parts that have it.
template <class Plan, const glass_table& Glass> class segment_claims {
  public:
    /// `part` is a field, icon, group, bar, choice or `segment`.
    template <class Part> constexpr void add_part(const Part& part) {
        ++parts_;
        add(part);
    }

    /// The first segment, in the order of the table, that no part has or that two parts have.
    constexpr problem verdict() const {
        for (size_t index = 0; index < map.segments.size; ++index) {
            const segment_place& place = places.of[index];
            const unsigned count = claims_[place.position].count;
            if (count != 1) {
                const fault cause = count == 0 ? fault::segment_left_over : fault::segment_claimed_twice;
                return {cause, place.pin, place.common};
            }
        }
        return {};
    }

  private:
    static constexpr const glass_map& map = parsed_for<Glass>.map;
    static constexpr const glass_places& places = placed_for<Plan, Glass>.places;

    struct claim {
        unsigned count = 0;
        size_t last_part = 0; ///< a bar may list an icon more than once, and that is one claim
    };

    constexpr void claim_position(size_t position) {
        if (claims_[position].last_part != parts_) {
            claims_[position] = {claims_[position].count + 1, parts_};
        }
    }

    constexpr void claim_place(const bit_place<Plan>& place) {
        if (place.mask != 0) {
            const size_t bit_in_byte = 8 - bit_width(place.mask); // positions count from the highest bit
            claim_position(size_t{place.offset} * 8 + bit_in_byte);
        }
    }

    constexpr void add(const any_field<Plan, Glass>& field) {
        const cell_run run = run_of(field);
        for (size_t index = 0; index < run.size(); ++index) {
            for (link each = map.cells[run[index]]; each != 0; each = map.at(each).next) {
                claim_position(places.at(each).position);
            }
        }
    }

    template <size_t First, size_t Last>
    constexpr void add(const cell_range<Plan, Glass, First, Last>& field) {
        add(any_field<Plan, Glass>{field});
    }

    constexpr void add(const icon<Plan, tag_of<Glass>>& one) { claim_place(one.place); }
    constexpr void add(const segment& one) { claim_place(place_of<Plan>(one)); }
    constexpr void add(const led& /*no_segment*/) {}

    template <class Item, size_t Count> constexpr void add(const item_group<Item, Count>& group) {
        for (const Item& each : group.items) {
            add(each);
        }
    }

    template <class Item, size_t Count, size_t Width, bar_style Style, share_rounding Rounding,
              step_overlap Overlap>
    constexpr void add(const item_bar<Item, Count, Width, Style, Rounding, Overlap>& bar) {
        for (const Item& each : bar.icons) {
            add(each);
        }
    }

    template <class Other> constexpr void add(const Other& /*other*/) {
        static_assert(always_false<Other>,
                      "segframe: covered_by takes the fields, icons, groups and bars of its own panel");
    }

    claim claims_[Plan::size * 8]{};
    size_t parts_ = 0;
};

template <class Plan, const glass_table& Glass, class... Parts>
constexpr problem check_coverage(const Parts&... parts) {
    segment_claims<Plan, Glass> claims;
    (claims.add_part(parts), ...);
    return claims.verdict();
}

/// For `checked`, which turns `verdict` into a compile error. So `holds` is read only if there is no problem.
template <class Plan, const glass_table& Glass, const auto&... Parts> struct glass_coverage {
    static constexpr problem verdict = check_coverage<Plan, Glass>(Parts...);
    static constexpr bool holds = true;
};

} // namespace segframe::detail
