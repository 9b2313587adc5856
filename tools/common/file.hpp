// Writes a whole file, but never over one that the command reads.
#pragma once

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <vector>

#include "failure.hpp"

namespace segframe::tool {

/// Throws a `failure` if an output would overwrite an input, or if two inputs are both standard input.
inline void check_paths(const std::vector<std::string>& inputs, const std::vector<std::string>& outputs) {
    if (std::count(inputs.begin(), inputs.end(), "-") > 1) {
        throw failure{"only one file can come from standard input"};
    }
    for (const std::string& output : outputs) {
        for (const std::string& input : inputs) {
            std::error_code absent;
            if (output != "-" && std::filesystem::is_regular_file(output, absent) &&
                std::filesystem::equivalent(input, output, absent)) {
                throw failure{"{} is also an input, and would be overwritten", output};
            }
        }
    }
}

/// Writes the file, or throws a `failure`. The path "-" is standard output.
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
