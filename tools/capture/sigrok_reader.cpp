// The samples of a sigrok session. Each is a few bytes, with one bit for each channel.
#include <cmath>
#include <cstring>

#include "../common/counted.hpp"
#include "../common/quantities.hpp"
#include "../common/strings.hpp"
#include "capture.hpp"
#include "sigrok_session.hpp"

namespace segframe::tool {
namespace {

class sigrok_reader {
  public:
    sigrok_reader(text_input& input, capture& into)
        : input_{input}, into_{into}, archive_{input.take_as_file(most_sample_bytes), input.name()} {}

    void run() {
        const sigrok_session session = describe_session(archive_);
        width_ = session.sample_bytes;
        find_probes(session.channels);
        period_ = into_.count_samples(into_.settle_rate(session.sample_rate));
        if (static_cast<double>(session.total_bytes) * period_ > longest_time * static_cast<double>(width_)) {
            throw failure{"{}: at this sample rate, the capture is too long", input_.name()};
        }
        uint64_t done = 0;
        for (const zip_archive::member& chunk : session.chunks) {
            archive_.read(chunk, [&](std::string_view block) {
                take_block(block);
                done += block.size();
                input_.report_progress(done, session.total_bytes);
            });
        }
        if (!partial_.empty()) {
            warn(fmt::format("{}: the last sample is cut short, and was left out", input_.name()));
        }
    }

  private:
    /// Where a sample holds a line of the bus.
    struct probe {
        size_t offset; ///< in bytes
        uint8_t mask;
        bus_lines lines;
    };

    void find_probes(const std::vector<channel>& channels) {
        const std::vector<bus_lines> assigned = into_.assign(channels, input_.name());
        for (size_t index = 0; index < channels.size(); ++index) {
            if (assigned[index] == 0) {
                continue;
            }
            const size_t place = channels[index].signal;
            if (place / 8 >= width_) {
                throw failure{"{}: channel {} lies outside a sample of {}", input_.name(),
                              excerpt(channels[index].name), counted(width_, "byte")};
            }
            probes_.push_back({place / 8, static_cast<uint8_t>(1U << place % 8), assigned[index]});
            all_lines_ |= assigned[index];
        }
    }

    void take_block(std::string_view block) {
        if (!partial_.empty()) { // a sample may lie across two blocks
            const std::string_view rest = block.substr(0, width_ - partial_.size());
            partial_ += rest;
            block.remove_prefix(rest.size());
            if (partial_.size() < width_) {
                return;
            }
            take_sample(partial_.data(), samples_++);
        }
        const size_t count = block.size() / width_;
        for (size_t index = 0; index < count; index = next_change(block, index)) {
            take_sample(&block[index * width_], samples_ + index);
        }
        samples_ += count;
        partial_ = block.substr(count * width_);
    }

    /// The index of the next sample that may differ from the one at `index`. Most samples repeat the one
    /// before, so this compares eight bytes at a time.
    size_t next_change(std::string_view block, size_t index) const {
        constexpr size_t word = 8;
        size_t place = (index + 1) * width_;
        const size_t first = place;
        while (place + word <= block.size() &&
               std::memcmp(&block[place], &block[place - width_], word) == 0) {
            place += word;
        }
        return place == first ? index + 1 : place / width_;
    }

    void take_sample(const char* sample, uint64_t number) {
        bus_lines high = 0;
        for (const probe& each : probes_) {
            high |= (static_cast<uint8_t>(sample[each.offset]) & each.mask) != 0 ? each.lines : bus_lines{0};
        }
        if (high != high_ || number == 0) {
            high_ = high;
            into_.set(all_lines_, false);
            into_.set(high, true);
            into_.commit(detail::instant{std::llround(static_cast<double>(number) * period_)});
        }
    }

    text_input& input_;
    capture& into_;
    zip_archive archive_;
    std::vector<probe> probes_;
    std::string partial_;  ///< the start of a sample that the last block cut off
    size_t width_ = 0;     ///< of a sample, in bytes
    double period_ = 0;    ///< in nanoseconds
    uint64_t samples_ = 0; ///< read so far
    bus_lines all_lines_ = 0;
    bus_lines high_ = 0; ///< in the last sample
};

} // namespace

void read_sigrok_session(text_input& input, capture& into) { sigrok_reader{input, into}.run(); }

} // namespace segframe::tool
