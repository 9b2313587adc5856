// Checks a typed layout on a board, one frame and one control field at a time. Each step says what the glass
// should show, and which line of the layout to suspect if it does not. On a board, `ask` is you at a serial
// terminal. Here a model answers for you. It has first the typed layout, and then three that differ from it.
//
// No step sets P, or a bit next to it, unless you ask for the port check: `bring_up --port`.
#include <optional>

#include <segframe/chips/bu97520.hpp>
#include <segframe/host/host.hpp>

namespace sf = segframe;

namespace {

using namespace sf::fields;

// Your layout goes here. These positions are the placeholder's.
using line_1 = frame<display_bits<1, 72>, zeros<5>, km, p, fl, dr, dt, fc, oc, sc, bu, dd<0, 0>>;
using line_2 = frame<display_bits<73, 152>, zeros<4>, pg, pf, dd<0, 1>>;
using line_3 = frame<display_bits<153, 216>, zeros<6>, w<1, 3>, dd<1, 0>>;
using line_4 = frame<display_bits<217, 276>, zeros<10>, w<4, 6>, dd<1, 1>>;

template <class... Lines> using typed = sf::bu97520<sf::duty::quarter, layout<Lines...>>;
using chip = typed<line_1, line_2, line_3, line_4>;

// Every field but the duty is 0, so a field in a wrong place cannot put a 1 into P and drive a port.
// With KM at 0, every key row is scanned.
constexpr auto plain = sf::settings<chip>{}.raw(km{}, "000");
constexpr auto blanked = plain.raw(sc{}, "1");
constexpr auto first_sleep_bit = plain.raw(bu{}, "100");
constexpr auto last_sleep_bit = plain.raw(bu{}, "001");
constexpr auto half_bias = plain.bias(sf::bias::half);
constexpr auto no_keys = plain.raw(km{}, "110");
constexpr auto port_high = plain.output_port(1, sf::level::high);

constexpr unsigned highest_pin = 99; // no chip has more

/// What one step expects to see.
struct step {
    std::optional<sf::segment> lit; ///< the one segment that should show, if any
    std::string note{};             ///< the end of the question
    bool port_high = false;
};

enum class answer : uint8_t { yes, a_segment_nearby, something_else };

/// Every crossing of a pin and a common, pin by pin. Some of them are not on the chip.
std::vector<sf::segment> all_crossings() {
    std::vector<sf::segment> found;
    for (unsigned pin = 1; pin <= highest_pin; ++pin) {
        for (unsigned common = 1; common <= chip::commons; ++common) {
            found.push_back(sf::segment{pin, sf::common{common}});
        }
    }
    return found;
}

/// The steps. `Ask` is called with each `step`, and returns an `answer`.
template <class Bus, class Ask> class bring_up {
  public:
    bring_up(Bus& bus, Ask ask) : bus_{bus}, ask_{ask} {}

    /// Returns what to suspect, or nothing if every step passed.
    std::string run(bool with_port) {
        const bool good = check_frames() && check_fields() && check_keys() && (!with_port || check_port());
        sf::send(bus_, sf::image<chip, plain>{});
        return good ? "" : suspect_;
    }

  private:
    /// The first line of the layout, counted from 1, in which two images differ. They must differ.
    template <class Left, class Right> static size_t line_that_differs(const Left& left, const Right& right) {
        size_t index = 0;
        while (left.frame(index) == right.frame(index)) {
            ++index;
        }
        return index + 1;
    }

    /// The segments of one line under the plain settings, in the order of their pins.
    static std::vector<sf::segment> segments_of(size_t line) {
        std::vector<sf::segment> found;
        for (const sf::segment place : all_crossings()) {
            sf::image<chip, plain> image;
            if (image.set(place) == sf::status::ok &&
                line_that_differs(image, sf::image<chip, plain>{}) == line) {
                found.push_back(place);
            }
        }
        return found;
    }

    template <const auto& Settings> answer show(sf::segment place, const step& expected) {
        sf::image<chip, Settings> image;
        image.set(place);
        sf::send(bus_, image);
        return ask_(expected);
    }

    bool check_frames() {
        for (size_t line = 1; line <= sf::image<chip>::frame_count; ++line) {
            const std::vector<sf::segment> own = segments_of(line);
            if (own.empty()) {
                continue;
            }
            // The middle comes first. A wrong DD shows there, before a bit near an end can land in a control
            // field.
            for (const size_t index : {own.size() / 2, size_t{0}, own.size() - 1}) {
                const answer seen = show<plain>(own[index], {own[index]});
                if (seen != answer::yes) {
                    suspect_ = fmt::format("line {}: {}", line,
                                           seen == answer::a_segment_nearby
                                               ? "the zeros around its display bits"
                                               : "its DD code, or else its length and display bits");
                    return false;
                }
            }
        }
        return true;
    }

    template <const auto& Settings> bool passes(const char* name, sf::segment place, const step& expected) {
        suspect_ =
            fmt::format("line {}: {}, or the zeros and fields before it",
                        line_that_differs(sf::image<chip, Settings>{}, sf::image<chip, plain>{}), name);
        return show<Settings>(place, expected) == answer::yes;
    }

    template <const auto& Settings> bool check_field(const char* name, bool stays_lit) {
        const sf::segment place = segments_of(1).back();
        return passes<Settings>(
            name, place,
            {stays_lit ? std::optional{place} : std::nullopt, fmt::format(", with {} set", name)});
    }

    bool check_fields() {
        return check_field<blanked>("SC", /*stays_lit=*/false) &&
               check_field<first_sleep_bit>("BU", /*stays_lit=*/false) &&
               check_field<last_sleep_bit>("BU", /*stays_lit=*/false) &&
               check_field<half_bias>("DR", /*stays_lit=*/true);
    }

    bool check_keys() {
        sf::segment place{highest_pin, sf::common{1}};
        while (plain.role_of(place.pin) != sf::pin_role::key) {
            --place.pin.value;
        }
        return passes<no_keys>("KM", place, {place, ", on a pin that KM has freed"});
    }

    bool check_port() {
        const sf::segment place = segments_of(1).back();
        return passes<port_high>("P or PG", place, {place, ", and port 1 is high", /*port_high=*/true});
    }

    Bus& bus_;
    Ask ask_;
    std::string suspect_;
};

/// Answers a step as a person who looks at the glass would.
answer look_at(const sf::host::chip_model& board, const step& expected) {
    std::vector<sf::segment> lit;
    for (const sf::segment place : all_crossings()) {
        if (board.lit(place)) {
            lit.push_back(place);
        }
    }
    if (!expected.lit) {
        return lit.empty() ? answer::yes : answer::something_else;
    }
    if (lit.size() != 1) {
        return answer::something_else;
    }
    if (lit[0] == *expected.lit) {
        return board.at(sf::port{1}).full() == expected.port_high ? answer::yes : answer::something_else;
    }
    constexpr unsigned nearby_pins = 4;
    const auto [lower, higher] = std::minmax(lit[0].pin.value, expected.lit->pin.value);
    return higher - lower <= nearby_pins ? answer::a_segment_nearby : answer::something_else;
}

std::string question_for(const step& expected) {
    if (!expected.lit) {
        return fmt::format("Is nothing lit{}?", expected.note);
    }
    return fmt::format("Is only S{}, COM{} lit{}?", expected.lit->pin.value, expected.lit->common.value,
                       expected.note);
}

const char* in_words(answer seen) {
    switch (seen) {
    case answer::yes: return "Yes.";
    case answer::a_segment_nearby: return "No, one nearby.";
    default: return "No.";
    }
}

enum class printed_steps : uint8_t { all, failed };

/// Runs the steps on a model of the chip `Real`. Returns true if no port was driven.
template <class Real> bool try_on(const char* title, bool with_port, printed_steps printed) {
    auto board = sf::host::chip_model::of<Real>();
    sf::host::wires wires;
    wires.connect(board);
    sf::bit_bang_bus<chip, sf::host::wires> bus{wires};
    bool port_driven = false;
    const auto ask = [&](const step& expected) {
        const answer seen = look_at(board, expected);
        port_driven = port_driven || board.mode_of(1) != sf::port_mode::unused;
        if (printed == printed_steps::all || seen != answer::yes) {
            fmt::print("  {} {}\n", question_for(expected), in_words(seen));
        }
        return seen;
    };
    fmt::print("{}\n", title);
    const std::string suspect = bring_up{bus, ask}.run(with_port);
    fmt::print("  {}{}\n", suspect.empty() ? "Every step passed." : "Suspect " + suspect,
               port_driven ? " A port was driven." : "");
    return !port_driven;
}

} // namespace

int main(int count, char** arguments) {
    const bool with_port = count > 1 && std::string_view{arguments[1]} == "--port";
    using swapped = typed<line_1, line_2, frame<display_bits<153, 216>, zeros<6>, w<1, 3>, dd<1, 1>>,
                          frame<display_bits<217, 276>, zeros<10>, w<4, 6>, dd<1, 0>>>;
    using padded_first =
        typed<line_1, frame<zeros<4>, display_bits<73, 152>, pg, pf, dd<0, 1>>, line_3, line_4>;
    using a_bit_early =
        typed<frame<display_bits<1, 72>, zeros<4>, km, p, fl, dr, dt, fc, oc, sc, bu, zeros<1>, dd<0, 0>>,
              line_2, line_3, line_4>;
    bool ports_left_alone = try_on<chip>("A chip that is as typed", with_port, printed_steps::all);
    ports_left_alone &=
        try_on<swapped>("One with the DD codes of lines 3 and 4 swapped", with_port, printed_steps::failed);
    ports_left_alone &=
        try_on<padded_first>("One with the zeros of line 2 first", with_port, printed_steps::failed);
    ports_left_alone &=
        try_on<a_bit_early>("One with the fields of line 1 a bit earlier", with_port, printed_steps::failed);
    return with_port || ports_left_alone ? 0 : 1;
}
