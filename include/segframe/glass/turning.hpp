// A glass that is mounted upside down, or seen in a mirror.
#pragma once

#include "../font/strokes.hpp"

namespace segframe::detail {

/// How the viewer sees the glass flipped. A mirror flips it sideways. Upside down, it is flipped both ways.
struct turning {
    bool sideways = false;
    bool vertically = false;

    /// The strokes as the viewer sees them. A point or colon stays as it is.
    constexpr stroke operator()(stroke given) const {
        if (sideways) {
            const stroke pairs[][2] = {{stroke::a1, stroke::a2}, {stroke::f, stroke::b},
                                       {stroke::h, stroke::k},   {stroke::g1, stroke::g2},
                                       {stroke::e, stroke::c},   {stroke::n, stroke::l},
                                       {stroke::d1, stroke::d2}};
            given = swapped(given, pairs);
        }
        if (vertically) {
            const stroke pairs[][2] = {{stroke::a1, stroke::d1}, {stroke::a2, stroke::d2},
                                       {stroke::f, stroke::e},   {stroke::h, stroke::n},
                                       {stroke::j, stroke::m},   {stroke::k, stroke::l},
                                       {stroke::b, stroke::c}};
            given = swapped(given, pairs);
        }
        return given;
    }

  private:
    static constexpr stroke swapped(stroke given, const stroke (&pairs)[7][2]) {
        auto all = static_cast<uint32_t>(given);
        for (const auto& pair : pairs) {
            const uint32_t both = static_cast<uint32_t>(pair[0]) | static_cast<uint32_t>(pair[1]);
            const bool only_one = (all & both) != 0 && (all & both) != both;
            if (only_one) {
                all ^= both;
            }
        }
        return static_cast<stroke>(all);
    }
};

} // namespace segframe::detail
