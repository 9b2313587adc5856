// A glass that is mounted upside down, or seen in a mirror.
#pragma once

#include "../font/strokes.hpp"

namespace segframe::detail {

/// Upside down is both.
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
            all ^= (all & both) != 0 && (all & both) != both ? both : 0;
        }
        return static_cast<stroke>(all);
    }
};

} // namespace segframe::detail
