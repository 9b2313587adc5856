#include "zip_archive.hpp"

#include <zip.h>

#include "strings.hpp"

namespace segframe::tool {

zip_archive::zip_archive(file_handle file, std::string name)
    : name_{std::move(name)}, archive_{nullptr, zip_discard} {
    zip_error_t error;
    zip_error_init(&error);
    if (zip_source_t* const source = zip_source_filep_create(file.get(), 0, -1, &error)) {
        static_cast<void>(file.release()); // NOLINT(bugprone-unused-return-value): the source closes it
        archive_.reset(zip_open_from_source(source, ZIP_RDONLY, &error));
        if (!archive_) {
            zip_source_free(source);
        }
    }
    const std::string reason =
        zip_error_code_zip(&error) == ZIP_ER_NOZIP ? "its end is missing" : zip_error_strerror(&error);
    zip_error_fini(&error);
    if (!archive_) {
        throw corrupt(reason);
    }
}

uint64_t zip_archive::member_count() const {
    return static_cast<uint64_t>(zip_get_num_entries(archive_.get(), 0));
}

zip_archive::member zip_archive::member_at(uint64_t index) const {
    zip_stat_t facts;
    if (zip_stat_index(archive_.get(), index, ZIP_FL_ENC_RAW, &facts) != 0) {
        throw corrupt(zip_strerror(archive_.get()));
    }
    return {index, facts.name, facts.size};
}

std::optional<zip_archive::member> zip_archive::find(const char* name) const {
    const zip_int64_t index = zip_name_locate(archive_.get(), name, 0);
    return index < 0 ? std::nullopt : std::optional{member_at(static_cast<uint64_t>(index))};
}

void zip_archive::read(const member& wanted, const std::function<void(std::string_view)>& take) const {
    const auto fault = [&](std::string_view reason) {
        return corrupt(fmt::format("{}: {}", excerpt(wanted.name), reason));
    };
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file{
        zip_fopen_index(archive_.get(), wanted.index, 0), zip_fclose};
    if (!file) {
        throw fault(zip_strerror(archive_.get()));
    }
    constexpr uint64_t largest_block = uint64_t{256} * 1024;
    std::vector<char> block(std::min(wanted.size, largest_block) + 1);
    uint64_t left = wanted.size;
    do {
        const uint64_t size = std::min(left, largest_block);
        left -= size;
        const zip_int64_t count = zip_fread(file.get(), block.data(), size);
        // libzip compares the checksum when it meets the end.
        const zip_int64_t beyond = left == 0 && count >= 0 ? zip_fread(file.get(), &block.back(), 1) : 0;
        if (count < 0 || beyond < 0) {
            throw fault(zip_file_strerror(file.get()));
        }
        if (static_cast<uint64_t>(count) != size || beyond != 0) {
            throw fault("it is not the size that the archive gives");
        }
        take({block.data(), size});
    } while (left != 0);
}

} // namespace segframe::tool
