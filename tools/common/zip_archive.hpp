// A zip archive, read through libzip. Each member function throws a `failure` if the archive is corrupt.
#pragma once

#include <optional>

#include "text_input.hpp"

struct zip;

namespace segframe::tool {

class zip_archive {
  public:
    struct member {
        uint64_t index = 0;
        std::string_view name; ///< valid while the archive is
        uint64_t size = 0;
    };

    zip_archive(file_handle file, std::string name);

    /// What messages call the archive.
    const std::string& name() const { return name_; }

    uint64_t member_count() const;
    member member_at(uint64_t index) const;
    std::optional<member> find(const char* name) const;

    /// Hands over the content in blocks. The last one comes only once the checksum is good.
    void read(const member& wanted, const std::function<void(std::string_view)>& take) const;

    failure corrupt(std::string_view reason) const {
        return failure{"{}: the zip archive is damaged: {}", name_, reason};
    }

  private:
    std::string name_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

} // namespace segframe::tool
