// The parts of a sigrok session, which PulseView saves and DSView exports as .sr. It is a zip archive of
// `version`, `metadata` and chunks of samples.
#pragma once

#include "../common/zip_archive.hpp"
#include "channels.hpp"

namespace segframe::tool {

/// The most that a session's samples may take once they are unpacked: 64 GB.
inline constexpr uint64_t most_sample_bytes = uint64_t{64} << 30;

struct sigrok_session {
    std::vector<channel> channels;           ///< the `signal` of a logic channel is its bit in a sample
    size_t sample_bytes = 0;                 ///< the size of one sample
    std::optional<double> sample_rate;       ///< in hertz
    std::vector<zip_archive::member> chunks; ///< in the order of their samples
    uint64_t total_bytes = 0;                ///< of all chunks
};

/// Reads the metadata and finds the chunks. Warns of members that it does not use, and throws a `failure` if
/// the archive is not a whole session.
sigrok_session describe_session(const zip_archive& archive);

} // namespace segframe::tool
