// A sigrok session that is a sound zip archive, so that the checksums do not stop the fuzzer at the door. The
// input is the metadata, then a zero byte, then the samples.
#include <zip.h>

#include <capture/capture.hpp>

namespace sf = segframe;

namespace {

std::string zipped(const std::vector<std::pair<const char*, std::string_view>>& members) {
    zip_source_t* const store = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(store);
    zip_t* const archive = zip_open_from_source(store, ZIP_TRUNCATE, nullptr);
    for (const auto& [name, content] : members) {
        const zip_int64_t index =
            zip_file_add(archive, name, zip_source_buffer(archive, content.data(), content.size(), 0), 0);
        zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0);
    }
    zip_close(archive);
    zip_stat_t facts;
    zip_source_stat(store, &facts);
    std::string bytes(facts.size, '\0');
    zip_source_open(store);
    zip_source_read(store, bytes.data(), bytes.size());
    zip_source_close(store);
    zip_source_free(store);
    return bytes;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const std::string_view given{reinterpret_cast<const char*>(data), size};
    const std::string_view metadata = given.substr(0, given.find('\0'));
    const std::string_view samples = given.substr(metadata.size());
    const std::string archive = zipped({{"version", "2"},
                                        {"metadata", metadata},
                                        {"logic-1-1", samples.substr(0, samples.size() / 3)},
                                        {"logic-1-2", samples.substr(samples.size() / 3)}});
    sf::tool::capture source{{}, {}, [](const sf::detail::transfer&, const sf::tool::capture&) {}};
    try {
        sf::tool::text_input input{"session", archive};
        sf::tool::read_capture(input, source);
    } catch (const sf::tool::failure& error) {
        if (sf::detail::printable(error.what()) != error.what()) {
            std::abort();
        }
    }
    return 0;
}
