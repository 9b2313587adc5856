#include "sigrok_session.hpp"

#include <map>

#include "../common/counted.hpp"
#include "../common/quantities.hpp"
#include "../common/strings.hpp"

namespace segframe::tool {
namespace {

/// GLib's key files write a backslash as \\, and a space at the start of a value as \s.
std::string unescaped_value(std::string_view value) {
    std::string plain;
    for (size_t index = 0; index < value.size(); ++index) {
        if (value[index] == '\\' && index + 1 < value.size()) {
            ++index;
            plain += value[index] == '\\' ? '\\' : ' ';
        } else {
            plain += value[index];
        }
    }
    return plain;
}

/// The number after `prefix`, if the text is those two and nothing else.
template <class Number> std::optional<Number> number_after(std::string_view prefix, std::string_view text) {
    return starts_with(text, prefix) ? number_in<Number>(text.substr(prefix.size())) : std::nullopt;
}

constexpr int64_t most_members = 1'000'000;

class session_describer {
  public:
    explicit session_describer(const zip_archive& archive) : archive_{archive} {}

    sigrok_session run() {
        if (archive_.member_count() > uint64_t{most_members}) {
            throw failure{"{}: the archive is past the limit of {} members", archive_.name(), most_members};
        }
        check_version();
        read_metadata();
        read_sample_size();
        session_.sample_rate = rate_in(device_["samplerate"]);
        list_channels();
        order_chunks(find_chunks());
        return std::move(session_);
    }

  private:
    struct numbered_chunk {
        int64_t number;
        zip_archive::member member;
    };

    std::string text_of(const char* name) const {
        constexpr uint64_t most_bytes = 1 << 20;
        const std::optional<zip_archive::member> found = archive_.find(name);
        if (!found) {
            throw failure{"{}: this zip archive has no \"{}\", so it is no sigrok session: export the "
                          "capture as VCD or CSV",
                          archive_.name(), name};
        }
        if (found->size > most_bytes) {
            throw failure{"{}: its \"{}\" is past the limit of 1 MB", archive_.name(), name};
        }
        std::string text;
        archive_.read(*found, [&text](std::string_view block) { text += block; });
        return text;
    }

    void check_version() const {
        const std::string version = text_of("version");
        const std::vector<std::string> words = split(version, " \r\n");
        if (words.size() != 1 || (words[0] != "1" && words[0] != "2")) {
            throw failure{"{}: this is version \"{}\" of sigrok's format; only 1 and 2 are known",
                          archive_.name(), excerpt(version)};
        }
    }

    /// The metadata is sections of "key=value" lines. Keeps the first section that has logic samples.
    void read_metadata() {
        const std::string text = text_of("metadata");
        text_input lines{archive_.name() + ": metadata", text};
        for (std::string_view line; lines.next(line);) {
            line = trimmed(line);
            if (starts_with(line, "[") && device_.count("capturefile") != 0) {
                return;
            }
            if (starts_with(line, "[")) {
                device_.clear();
            } else if (const size_t equals = line.find('='); equals != std::string_view::npos) {
                const std::string key{trimmed(line.substr(0, equals))};
                (key == "sigrok version" ? writer_version_ : device_[key]) =
                    to_utf8(unescaped_value(trimmed(line.substr(equals + 1))));
            }
        }
        if (device_.count("capturefile") == 0) {
            throw failure{"{}: the session has no logic channels", archive_.name()};
        }
    }

    void read_sample_size() {
        constexpr unsigned widest_sample = 1024;
        session_.sample_bytes = number_in(device_["unitsize"]).value_or(0);
        if (session_.sample_bytes == 0 || session_.sample_bytes > widest_sample) {
            throw failure{"{}: unitsize should be 1 to {}, not \"{}\"", archive_.name(), widest_sample,
                          excerpt(device_["unitsize"])};
        }
    }

    /// DSView's copy of libsigrok gives this version, whatever the version of DSView.
    bool is_from_dsview() const { return writer_version_ == "0.2.0"; }

    /// Each channel that was on has a key "probeN". In sigrok's files, it is bit N - 1 of a sample, so a
    /// channel that was off leaves a bit unused. DSView numbers the keys in the same way, but leaves no bit
    /// unused.
    void list_channels() {
        std::map<unsigned, std::string> probes;
        std::vector<channel> analog;
        for (const auto& [key, name] : device_) {
            if (const auto number = number_after<unsigned>("probe", key)) {
                probes[*number - 1] = name;
            } else if (number_after<unsigned>("analog", key)) {
                analog.push_back({name, "", 0, channel_kind::not_logic});
            }
        }
        for (const auto& [own_bit, name] : probes) {
            session_.channels.push_back({name, "", is_from_dsview() ? session_.channels.size() : own_bit});
        }
        session_.channels.insert(session_.channels.end(), analog.begin(), analog.end());
    }

    /// The samples are one member with the name that "capturefile" gives, or chunks that add "-1", "-2" and
    /// so on to it. Returns them in the archive's order.
    std::vector<numbered_chunk> find_chunks() {
        const std::string& stem = device_["capturefile"];
        std::vector<numbered_chunk> chunks;
        std::vector<std::string_view> unused;
        for (uint64_t index = 0; index < archive_.member_count(); ++index) {
            const zip_archive::member each = archive_.member_at(index);
            if (const auto number = each.name == stem ? 1 : number_after<int64_t>(stem + "-", each.name)) {
                chunks.push_back({*number, each});
            } else if (each.name != "version" && each.name != "metadata" &&
                       !starts_with(each.name, "analog-")) {
                unused.push_back(each.name);
            }
        }
        if (!unused.empty()) {
            warn(fmt::format(
                "{}: {} not read, because only the samples in {} are: {}{}", archive_.name(),
                counted(unused.size(), "member of the archive was", "members of the archive were"),
                excerpt(stem), excerpt(unused[0]), unused.size() > 1 ? ", ..." : ""));
        }
        return chunks;
    }

    /// DSView prints a chunk's number as a signed 16-bit value: 32767 is followed by -32768, and -1 by 0.
    /// After that the same names come again, and only their order in the archive tells them apart.
    static constexpr int64_t numbers_in_a_cycle = 65'536;

    static std::optional<int64_t> place_in_cycle(int64_t number) {
        if (number < INT16_MIN || number > INT16_MAX) {
            return std::nullopt;
        }
        return number > 0 ? number : number + numbers_in_a_cycle;
    }

    void order_chunks(const std::vector<numbered_chunk>& chunks) {
        const bool wraps = std::any_of(chunks.begin(), chunks.end(),
                                       [](const numbered_chunk& each) { return each.number < 0; });
        std::map<int64_t, zip_archive::member> by_place; // counted from 1
        for (const numbered_chunk& each : chunks) {
            const std::optional<int64_t> in_cycle = wraps ? place_in_cycle(each.number) : std::nullopt;
            int64_t place = in_cycle.value_or(each.number);
            while (!by_place.emplace(place, each.member).second) {
                if (!in_cycle || place > most_members) {
                    throw archive_.corrupt(fmt::format("chunk {} is there twice", each.number));
                }
                place += numbers_in_a_cycle;
            }
        }
        for (const auto& [place, chunk] : by_place) {
            if (place != static_cast<int64_t>(session_.chunks.size()) + 1) {
                break;
            }
            append_chunk(chunk);
        }
        if (!by_place.empty() && by_place.begin()->first < 1) {
            throw archive_.corrupt(
                fmt::format("it has a chunk {}, but chunks count from 1", by_place.begin()->first));
        }
        if (chunks.empty() || session_.chunks.size() != chunks.size()) {
            const auto next = static_cast<int64_t>(session_.chunks.size()) + 1;
            throw archive_.corrupt(fmt::format("{}-{} is missing", excerpt(device_["capturefile"]),
                                               wraps ? int64_t{static_cast<int16_t>(next)} : next));
        }
    }

    void append_chunk(const zip_archive::member& chunk) {
        if (chunk.size > most_sample_bytes - session_.total_bytes) {
            throw failure{"{}: the samples are past the limit of {} GB", archive_.name(),
                          most_sample_bytes >> 30};
        }
        session_.total_bytes += chunk.size;
        session_.chunks.push_back(chunk);
    }

    const zip_archive& archive_;
    std::map<std::string, std::string> device_; ///< the keys and values of the device's section
    std::string writer_version_;                ///< of the libsigrok that wrote the file
    sigrok_session session_;
};

} // namespace

sigrok_session describe_session(const zip_archive& archive) { return session_describer{archive}.run(); }

} // namespace segframe::tool
