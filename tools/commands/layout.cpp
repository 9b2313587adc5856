// `segframe layout`
#include "../common/file.hpp"
#include "../report/layout_figure.hpp"
#include "../report/layout_text.hpp"
#include "commands.hpp"

namespace segframe::tool {

void show_layout(const options& given) {
    const target chosen{given.chip};
    if (!given.svg_path.empty()) {
        write_file(given.svg_path, figure_of(chosen.resolved_chips()));
        return;
    }
    const table_is table = chosen.defined_by_file() ? table_is::own : table_is::shipped;
    for (const detail::resolved_chip& resolved : chosen.resolved_chips()) {
        if (&resolved != &chosen.resolved_chips().front()) {
            fmt::print("\n");
        }
        switch (given.layout) {
        case layout_form::drawing: print_drawing(resolved); break;
        case layout_form::notation: print_notation(resolved, table); break;
        case layout_form::cpp: print_cpp(resolved, table);
        }
    }
}

} // namespace segframe::tool
