// Writes a whole file.
#pragma once

#include <cerrno>
#include <cstring>
#include <fstream>

#include "../failure.hpp"

namespace segframe::tool {

/// "-" is standard output.
inline void write_file(const std::string& path, const std::string& content) {
    if (path == "-") {
        fmt::print("{}", content);
        return;
    }
    std::ofstream file{path, std::ios::binary};
    if (!(file << content << std::flush)) {
        throw failure{"{}: cannot write: {}", path, std::strerror(errno)};
    }
}

} // namespace segframe::tool
