#include "artwork_file.hpp"

#include <segframe/host/artwork.hpp>

namespace segframe::tool {

std::string draw_artwork(const std::string& path, const host::screen& shown) {
    constexpr size_t most_megabytes = 16;
    text_input input{path};
    const std::string text = input.take_whole(most_megabytes);
    try {
        const host::artwork drawing{text, shown};
        const auto report = [&input](std::string_view what, const std::vector<std::string>& names) {
            constexpr size_t longest_list = 2000;
            if (!names.empty()) {
                warn(fmt::format("{}: {}: {:.{}}", input.name(), what,
                                 fmt::format("{}", fmt::join(names, ", ")), longest_list));
            }
        };
        report("in the glass table, but missing from the artwork", drawing.not_drawn());
        report("in the artwork, but missing from the glass table", drawing.not_in_table());
        report("left out, as not plain drawing within the file", drawing.left_out());
        return drawing.draw(shown);
    } catch (const std::invalid_argument& error) {
        throw failure{"{}: {}", input.name(), error.what()};
    }
}

} // namespace segframe::tool
