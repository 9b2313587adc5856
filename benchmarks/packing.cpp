// Host microbenchmarks: packing every segment of each chip into its frames, from packed bits and from bools.
#define CATCH_CONFIG_MAIN
#define CATCH_CONFIG_ENABLE_BENCHMARKING
#include <array>
#include <cstring>
#include <vector>

#include <segframe/segframe.hpp>

#include "../tests/support/catch.hpp"
#include "../tests/support/chips.hpp"

namespace sf = segframe;

namespace {

template <class Chip> class packing {
  public:
    using image = sf::image<Chip>;
    using bytes = std::array<uint8_t, sizeof(image)>;

    packing() {
        std::memcpy(blank_.data(), &empty_, sizeof(image));
        for (unsigned number = 1; number <= Chip::display_bits; ++number) {
            lit_[number] = static_cast<uint8_t>(number * 2654435761U >> 31);
            flags_[number - 1] = lit_[number] != 0;
            sf::detail::put_bit(bits_.data(), number - 1, flags_[number - 1]);
        }
    }

    image from_bits() const {
        image packed;
        packed.assign(sf::packed_bits{bits_.data(), bits_.size()});
        return packed;
    }

    image from_bools() const {
        image packed;
        packed.assign(flags_);
        return packed;
    }

    /// Run by run, eight bits at a time where they fill a byte.
    bytes by_hand() const {
        bytes packed = blank_;
        for (const sf::detail::bit_run& run : runs::value) {
            unsigned gathered = 0;
            for (unsigned index = 0, position = run.position; index < run.count; ++index, ++position) {
                gathered = gathered << 1 | lit_[run.first + index];
                if (position % 8 == 7 || index + 1 == run.count) {
                    packed[position / 8] |= static_cast<uint8_t>(gathered << (7 - position % 8));
                    gathered = 0;
                }
            }
        }
        return packed;
    }

    /// The limit: the same bytes, moved with no thought for where they belong.
    bytes copied() const {
        bytes packed = blank_;
        std::memcpy(packed.data() + 1, bits_.data(), (Chip::display_bits + 7) / 8);
        return packed;
    }

  private:
    using runs = sf::detail::display_bit_places<typename sf::panel<Chip>::plan>;

    image empty_;
    std::array<bool, Chip::display_bits> flags_{};
    std::vector<uint8_t> bits_ = std::vector<uint8_t>((Chip::display_bits + 7) / 8);
    bytes blank_{};
    std::vector<uint8_t> lit_ = std::vector<uint8_t>(Chip::display_bits + 1);
};

template <class Chip> void run(const std::string& name) {
    const packing<Chip> work;
    for (const auto& packed : {work.from_bits(), work.from_bools()}) {
        REQUIRE(std::memcmp(&packed, work.by_hand().data(), sizeof(packed)) == 0);
    }
    // Catch2 keeps the result, but could let the compiler work it out only once.
    const packing<Chip>* volatile unknown = &work;
    BENCHMARK(name + " bits") { return unknown->from_bits(); };
    BENCHMARK(name + " bools") { return unknown->from_bools(); };
    BENCHMARK(name + " by_hand") { return unknown->by_hand(); };
    BENCHMARK(name + " memcpy") { return unknown->copied(); };
}

} // namespace

TEST_CASE("packing") {
    run<quarter::bu97520>("bu97520");
    run<quarter::bu97540>("bu97540");
    run<quarter::bu97540_slave>("bu97540-slave");
    run<quarter::bu97550>("bu97550");
    run<quarter::bu97601>("bu97601");
    run<quarter::lc75805>("lc75805");
    run<sf::lc75823>("lc75823");
    run<sf::lc75824>("lc75824");
    run<sf::lc75826>("lc75826");
    run<quarter::lc75847>("lc75847");
    run<sf::lc75853>("lc75853");
    run<sf::lc75854>("lc75854");
    run<sf::lc75874>("lc75874");
    run<sf::lc75883>("lc75883");
}
