// Text without its accents.
#include "support/panels.hpp"
#include "support/test.hpp"

namespace unaccented_test {

using meter::digits;
using meter::panel;

std::string respelled(std::string_view given) {
    const sf::text text = sf::text{given}.unaccented();
    const sf::detail::ascii_font font;
    std::string found;
    for (sf::detail::spelling_reader reader{font, sf::detail::access::state(text)}; reader.peek() != '\0';
         reader.skip()) {
        found += reader.peek();
    }
    return found;
}

static_assert(panel::image{}.print(digits<4>, sf::text{"Éclà"}.unaccented()) ==
              panel::image{}.print(digits<4>, "Ecla"));

TEST_CASE("letters lose their accents, and quotes and dashes become plain") {
    CHECK(respelled("Motörhead") == "Motorhead");
    CHECK(respelled("ÀÅÆÇÈËÌÏÐÑÒÖØÙÜÝÞß") == "AAAECEEIIDNOOOUUYThss");
    CHECK(respelled("àåæçèëìïðñòöøùüýþÿ") == "aaaeceeiidnooouuythy");
    CHECK(respelled("Zażółć gęślą jaźń, ŁÓDŹ") == "Zazolc gesla jazn, LODZ");
    CHECK(respelled("Příliš žluťoučký kůň úpěl ďábelské ódy") == "Prilis zlutoucky kun upel dabelske ody");
    CHECK(respelled("İıĞğŞşŐőŰűĲĳŒœĀāĢģĶķĻļŅņĦħĊċŴŵŶŷŸĜĥĴŭŊŧſ") ==
          "IiGgSsOoUuIJijOEoeAaGgKkLlNnHhCcWwYyYGhJuNts");
    CHECK(respelled("‘a’ “b” „c« – — ‐ …") == "'a' \"b\" \"c\" - - - ...");
    CHECK(respelled("Bjo\u0308rk") == "Bjork");
    CHECK(respelled("°Я€\xC3") == "°Я€\xC3");
}

TEST_CASE("every letter of Latin-1 and Latin Extended-A has a plain spelling") {
    for (unsigned code = 0xC0; code <= 0x17F; ++code) {
        const std::string plain = respelled(
            std::string{static_cast<char>(0xC0 | code >> 6), static_cast<char>(0x80 | (code & 0x3F))});
        INFO(code);
        CHECK((!plain.empty() && (std::isalpha(static_cast<uint8_t>(plain[0])) != 0 || code == 0xF7)));
    }
}

TEST_CASE("it combines with alignment, clipping and scrolling, and a glyph in the font wins") {
    CHECK(printed<panel>(digits<4>, sf::text{"Fuß"}.unaccented().align(sf::align::right)) == "Fu55");
    CHECK(printed<panel>(digits<4>, sf::text{"ÉЯE"}.clipped().unaccented()) == "E_E_ not showable");
    CHECK(printed<panel>(digits<4>, sf::text{"É"}) == "---- not showable");
    CHECK(printed<meter::small>(meter::small::cells<2, 3>{}, sf::text{"µÉ"}.unaccented()) == "µE");

    sf::scroller title = sf::scroller{sf::text{"ÆÉ"}.unaccented(), sf::milliseconds{1}}.once();
    CHECK(printed<panel>(digits<2>, title.at(sf::milliseconds{0})) == "AE");
    CHECK(printed<panel>(digits<2>, title.at(sf::milliseconds{2})) == "E_");
    CHECK_FALSE(title.finished(sf::milliseconds{2}));
    CHECK(title.finished(sf::milliseconds{3}));
}

} // namespace unaccented_test
