// Any bytes as a capture: they are decoded or give a clean error, and no control character gets through.
#include <chip/target.hpp>
#include <report/report.hpp>

namespace sf = segframe;

namespace {

void require_printable(std::string text) {
    text.erase(std::remove(text.begin(), text.end(), '\n'), text.end());
    if (sf::detail::printable(text) != text) {
        std::abort();
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static sf::tool::target radio{{"lc75853", "", ""}};
    static const sf::detail::chip_set& chips =
        radio.configure(sf::tool::target::baseline::library_defaults, {});
    static const sf::tool::interpreter fresh{chips, nullptr};
    sf::tool::interpreter chip = fresh;
    sf::tool::capture source{
        {}, chips.table().timing, [&chip](const sf::detail::transfer& sent, const sf::tool::capture& from) {
            const sf::tool::transfer_effect found = chip.take(sent, from);
            require_printable(sf::tool::in_words(sent, found, chip) +
                              sf::tool::as_json(sent, found, nullptr));
        }};
    try {
        sf::tool::text_input input{"capture", {reinterpret_cast<const char*>(data), size}};
        sf::tool::read_capture(input, source);
        for (const std::string& caveat : source.caveats()) {
            require_printable(caveat);
        }
        source.diagnose([](const sf::detail::transfer& sent) { return sent.bits > 8; });
    } catch (const sf::tool::failure& error) {
        require_printable(error.what());
    }
    return 0;
}
