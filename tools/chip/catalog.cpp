#include "catalog.hpp"

#include <segframe/chips/bu97520.hpp>
#include <segframe/chips/bu97540.hpp>
#include <segframe/chips/bu97550.hpp>
#include <segframe/chips/bu97601.hpp>
#include <segframe/chips/lc75805.hpp>
#include <segframe/chips/lc75823.hpp>
#include <segframe/chips/lc75824.hpp>
#include <segframe/chips/lc75826.hpp>
#include <segframe/chips/lc75847.hpp>
#include <segframe/chips/lc75853.hpp>
#include <segframe/chips/lc75854.hpp>
#include <segframe/chips/lc75874.hpp>
#include <segframe/chips/lc75883.hpp>

namespace segframe::tool {
namespace {

using resolved_chips = std::vector<const detail::resolved_chip*>;

template <template <duty, class> class Chip, class Layout, duty... Duties> void add(resolved_chips& all) {
    (all.push_back(&Chip<Duties, Layout>::resolved), ...);
}

resolved_chips make_catalog() {
    using shipped = detail::shipped_layout;
    resolved_chips all;
    add<bu97520, placeholder_layout, duty::quarter, duty::third>(all);
    add<bu97540, shipped, duty::fifth, duty::quarter, duty::third, duty::static_drive>(all);
    add<bu97540_slave, shipped, duty::fifth, duty::quarter, duty::third, duty::static_drive>(all);
    add<bu97550, placeholder_layout, duty::eighth, duty::seventh, duty::fifth, duty::quarter, duty::third,
        duty::static_drive>(all);
    add<bu97601, placeholder_layout, duty::quarter, duty::third, duty::half, duty::static_drive>(all);
    add<lc75805, shipped, duty::quarter, duty::third, duty::half, duty::static_drive>(all);
    all.insert(all.end(), {&lc75823::resolved, &lc75824::resolved, &lc75826::resolved});
    add<lc75847, shipped, duty::quarter, duty::third>(all);
    all.insert(all.end(), {&lc75853::resolved, &lc75854::resolved, &lc75874::resolved, &lc75883::resolved});
    return all;
}

} // namespace

const resolved_chips& catalog() {
    static const resolved_chips all = make_catalog();
    return all;
}

} // namespace segframe::tool
