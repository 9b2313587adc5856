// Any bytes as artwork: they are cleanly refused, or give a picture that is XML and cannot run or load
// anything.
#include <segframe/chips/lc75824.hpp>
#include <segframe/host/artwork.hpp>
#include <segframe/host/host.hpp>

namespace sf = segframe;

namespace {

constexpr auto glass = sf::glass_table("PIN COM1 COM2\nS1 BELL LOW");
using panel = sf::panel<sf::lc75824, glass>;

constexpr const char* live_parts = R"(
    //script | //foreignObject | //set | //animate | //@*[starts-with(name(), 'on')] |
    //@*[contains(name(), 'href')][not(starts-with(., '#') or starts-with(., 'data:image/png') or starts-with(., 'data:image/jpeg'))] |
    //style[contains(., '@') or contains(., '//')] | //@style[contains(., '//') or contains(., '\')])";

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const sf::host::screen dark = sf::host::screen_of<panel>({});
    try {
        const std::string picture =
            sf::host::artwork{{reinterpret_cast<const char*>(data), size}, dark}.draw(dark);
        pugi::xml_document read_back;
        if (!read_back.load_string(picture.c_str()) || !read_back.select_nodes(live_parts).empty()) {
            std::abort();
        }
    } catch (const std::invalid_argument&) {
        return 0;
    }
    return 0;
}
