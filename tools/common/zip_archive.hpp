// A zip archive, read through libzip. Each member function throws a `failure` if the archive is corrupt.
#pragma once

#include <optional>

#include "text_input.hpp"

struct zip;

namespace segframe::tool {

class zip_archive {
  public:
    /// One file of the archive.
    struct member {
        uint64_t index = 0;
        std::string_view name; ///< valid while the archive is
        uint64_t size = 0;     ///< in bytes, unpacked
    };

    /// Takes over the file, which must be able to seek. `name` is for messages.
    zip_archive(file_handle file, std::string name);

    /// What messages call the archive.
    const std::string& name() const { return name_; }

    uint64_t member_count() const;
    member member_at(uint64_t index) const;
    std::optional<member> find(const char* name) const;

    /// Calls `take` with each block of the member's content. The checksum is checked before the last block is
    /// given.
    void read(const member& wanted, const std::function<void(std::string_view)>& take) const;

    /// The error to throw for an archive that is not whole.
    failure corrupt(std::string_view reason) const {
        return failure{"{}: the zip archive is damaged: {}", name_, reason};
    }

  private:
    std::string name_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

} // namespace segframe::tool
