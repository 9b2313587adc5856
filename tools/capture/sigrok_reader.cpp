// sigrok's session files, which PulseView saves as .sr: a zip of `version`, `metadata` and chunks of samples.
#include <cmath>
#include <cstring>
#include <map>

#include "../common/counted.hpp"
#include "../common/quantities.hpp"
#include "../common/strings.hpp"
#include "../common/zip_archive.hpp"
#include "capture.hpp"

namespace segframe::tool {
namespace {

constexpr uint64_t most_sample_bytes = uint64_t{64} << 30;
constexpr uint64_t most_members = 1'000'000;
constexpr uint64_t most_metadata_bytes = 1 << 20;
constexpr unsigned widest_sample = 1024;

/// GLib's key files write an outer space as \s.
std::string unescaped(std::string_view value) {
    std::string plain;
    for (size_t index = 0; index < value.size(); ++index) {
        const bool escape = value[index] == '\\' && index + 1 < value.size();
        index += escape ? 1 : 0;
        plain += escape && value[index] != '\\' ? ' ' : value[index];
    }
    return plain;
}

class sigrok_reader {
  public:
    sigrok_reader(text_input& input, capture& into)
        : input_{input}, into_{into}, archive_{input.take_as_file(most_sample_bytes), input.name()} {}

    void run() {
        if (archive_.member_count() > most_members) {
            throw failure{"{}: the archive is past the limit of {} members", input_.name(), most_members};
        }
        const std::string version = text_of("version");
        if (const std::vector<std::string> words = split(version, " \r\n");
            words.size() != 1 || (words[0] != "1" && words[0] != "2")) {
            throw failure{"{}: this is version \"{}\" of sigrok's format; only 1 and 2 are known",
                          input_.name(), excerpt(version)};
        }
        read_metadata();
        find_probes();
        const std::vector<zip_archive::member> chunks = find_chunks();
        uint64_t done = 0;
        for (const zip_archive::member& chunk : chunks) {
            archive_.read(chunk, [&](std::string_view block) {
                take_block(block);
                input_.report_progress(done += block.size(), total_);
            });
        }
        if (!partial_.empty()) {
            warn(fmt::format("{}: the last sample is cut short, and was left out", input_.name()));
        }
    }

  private:
    struct probe {
        size_t offset;
        uint8_t mask;
        bus_lines lines;
    };

    std::string text_of(const char* name) const {
        const std::optional<zip_archive::member> found = archive_.find(name);
        if (!found) {
            throw failure{"{}: this zip archive has no \"{}\", so it is no sigrok session: export the "
                          "capture as VCD or CSV",
                          input_.name(), name};
        }
        if (found->size > most_metadata_bytes) {
            throw failure{"{}: its \"{}\" is past the limit of 1 MB", input_.name(), name};
        }
        std::string text;
        archive_.read(*found, [&text](std::string_view block) { text += block; });
        return text;
    }

    /// Keeps the first device that has logic samples.
    void read_metadata() {
        const std::string text = text_of("metadata");
        text_input lines{input_.name() + ": metadata", text};
        for (std::string_view line; lines.next(line);) {
            line = trimmed(line);
            if (starts_with(line, "[") && device_.count("capturefile") != 0) {
                return;
            }
            if (starts_with(line, "[")) {
                device_.clear();
            } else if (const size_t equals = line.find('='); equals != std::string_view::npos) {
                device_[std::string{trimmed(line.substr(0, equals))}] =
                    to_utf8(unescaped(trimmed(line.substr(equals + 1))));
            }
        }
        if (device_.count("capturefile") == 0) {
            throw failure{"{}: the session has no logic channels", input_.name()};
        }
    }

    /// "probeN" is bit N - 1 of a sample. A channel that was off keeps its bit, and has no name.
    void find_probes() {
        width_ = number_in(device_["unitsize"]).value_or(0);
        if (width_ == 0 || width_ > widest_sample) {
            throw failure{"{}: unitsize should be 1 to {}, not \"{}\"", input_.name(), widest_sample,
                          excerpt(device_["unitsize"])};
        }
        std::map<unsigned, std::string> named;
        for (const auto& [key, name] : device_) {
            if (const auto number = starts_with(key, "probe") ? number_in(key.substr(5)) : std::nullopt) {
                named[*number - 1] = name;
            }
        }
        std::vector<channel> channels;
        channels.reserve(named.size());
        for (const auto& [place, name] : named) {
            channels.push_back({name, "", place});
        }
        const std::vector<bus_lines> assigned = into_.assign(channels, input_.name());
        for (size_t index = 0; index < channels.size(); ++index) {
            const size_t place = channels[index].signal;
            if (assigned[index] != 0 && place / 8 >= width_) {
                throw failure{"{}: channel {} lies outside a sample of {}", input_.name(),
                              excerpt(channels[index].name), counted(width_, "byte")};
            }
            if (assigned[index] != 0) {
                probes_.push_back({place / 8, static_cast<uint8_t>(1U << place % 8), assigned[index]});
                all_lines_ |= assigned[index];
            }
        }
        period_ = into_.count_samples(into_.settle_rate(rate_in(device_["samplerate"])));
    }

    /// One member with the capture's name, or chunks that add "-1", "-2" and so on, in any order.
    std::vector<zip_archive::member> find_chunks() {
        const std::string& stem = device_["capturefile"];
        std::map<uint64_t, zip_archive::member> numbered;
        for (uint64_t index = 0; index < archive_.member_count(); ++index) {
            const zip_archive::member each = archive_.member_at(index);
            const std::optional<uint64_t> number =
                each.name == stem                    ? 1
                : starts_with(each.name, stem + "-") ? number_in<uint64_t>(each.name.substr(stem.size() + 1))
                                                     : std::nullopt;
            if (number && !numbered.emplace(*number, each).second) {
                throw archive_.damaged(fmt::format("chunk {} is there twice", *number));
            }
        }
        std::vector<zip_archive::member> chunks;
        for (const auto& [number, chunk] : numbered) {
            if (number != chunks.size() + 1) {
                break;
            }
            if (chunk.size > most_sample_bytes - total_) {
                throw failure{"{}: the samples are past the limit of {} GB", input_.name(),
                              most_sample_bytes >> 30};
            }
            total_ += chunk.size;
            chunks.push_back(chunk);
        }
        if (chunks.empty() || chunks.size() != numbered.size()) {
            throw archive_.damaged(fmt::format("{}-{} is missing", excerpt(stem), chunks.size() + 1));
        }
        if (static_cast<double>(total_) * period_ > longest_time * static_cast<double>(width_)) {
            throw failure{"{}: at this sample rate, the capture is too long", input_.name()};
        }
        return chunks;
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

    /// Most samples repeat the one before, so they are passed over a word at a time.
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
    std::map<std::string, std::string> device_;
    std::vector<probe> probes_;
    std::string partial_;
    size_t width_ = 0;  ///< of a sample, in bytes
    double period_ = 0; ///< in nanoseconds
    uint64_t total_ = 0;
    uint64_t samples_ = 0;
    bus_lines all_lines_ = 0;
    bus_lines high_ = 0;
};

} // namespace

void read_sigrok_session(text_input& input, capture& into) { sigrok_reader{input, into}.run(); }

} // namespace segframe::tool
