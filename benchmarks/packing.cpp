// Host microbenchmarks: packing every segment of each chip into its frames, from an array of bits.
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
            const unsigned position = sf::detail::position_in(runs::value, number);
            if (position != sf::detail::nowhere) {
                places_.push_back({number, position});
            }
            lit_[number] = static_cast<uint8_t>(number * 2654435761U >> 31);
        }
    }

    image library() const {
        image packed;
        for (unsigned number = 1; number <= Chip::display_bits; ++number) {
            packed.set(sf::display_bit{number}, lit_[number] != 0);
        }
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

    bytes look_up() const {
        bytes packed = blank_;
        for (const auto& [number, position] : places_) {
            sf::detail::put_bit(packed.data(), position, lit_[number] != 0);
        }
        return packed;
    }

  private:
    using runs = sf::detail::display_bit_places<typename sf::panel<Chip>::plan>;

    image empty_;
    bytes blank_{};
    std::vector<uint8_t> lit_ = std::vector<uint8_t>(Chip::display_bits + 1);
    std::vector<std::pair<unsigned, unsigned>> places_;
};

template <class Chip> void run(const std::string& name) {
    const packing<Chip> work;
    const auto packed = work.library();
    REQUIRE(std::memcmp(&packed, work.by_hand().data(), sizeof(packed)) == 0);
    REQUIRE(work.look_up() == work.by_hand());
    BENCHMARK(name + " library") { return work.library(); };
    BENCHMARK(name + " by_hand") { return work.by_hand(); };
    BENCHMARK(name + " look_up") { return work.look_up(); };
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
    run<sf::lc75853>("lc75853");
    run<sf::lc75854>("lc75854");
}
