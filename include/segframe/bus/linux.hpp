// A bus on Linux's spidev, with CE on a line of the GPIO character device. It needs Linux 5.10.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include <linux/spi/spidev.h>
#include <time.h>

#include "linux_device.hpp"
#include "spi.hpp"

namespace segframe {

/// A line of a GPIO chip, as `gpioinfo` numbers it. `linux_line{}` is not connected.
struct linux_line {
    uint32_t offset = UINT32_MAX;
};

/// The devices and lines that a `linux_spi` uses. The paths must outlive it.
struct linux_wiring {
    /// The spidev device. No other device may use the same SPI while a frame is sent.
    const char* spi = "/dev/spidev0.0";

    /// The GPIO chip. If it is left as it is, or is null, `set_up` finds a Raspberry Pi's header by its
    /// label, and takes /dev/gpiochip0 on other boards.
    const char* gpio = detail::unnamed_gpio_chip;

    linux_line enable{};    ///< CE
    linux_line from_chip{}; ///< DO, only for keys. Wire DO to this line and to MISO
    linux_line inhibit{};   ///< INH. It stays low, and the glass dark, until `display::begin(spi)` raises it
};

namespace detail {

/// What failed. The first three are on the SPI device, and the others on the GPIO chip.
enum class linux_step : uint8_t { open_spi, set_mode, transfer, open_gpio, request_line, use_line };

inline const char* advice_on(linux_step step, int code) {
    const bool forbidden = code == EACCES || code == EPERM;
    switch (step) {
    case linux_step::open_spi:
        return forbidden
                   ? "add your user to the group that owns it (on a Raspberry Pi, spi) and log in again"
                   : "turn SPI on (on a Raspberry Pi, dtparam=spi=on in config.txt), and see ls /dev/spidev*";
    case linux_step::open_gpio:
        return forbidden
                   ? "add your user to the group that owns it (on a Raspberry Pi, gpio) and log in again"
                   : "gpiodetect lists the GPIO chips";
    case linux_step::set_mode: return "name a spidev device that has this SPI mode";
    case linux_step::request_line:
        return code == EBUSY ? "another user has the line, perhaps as the SPI's chip select: choose a free "
                               "one from gpioinfo"
                             : "name a GPIO chip and one of its lines from gpioinfo, on Linux 5.10 or later";
    default: return code == EBADF ? "call set_up() first, and check its result" : "see dmesg";
    }
}

} // namespace detail

/// A spidev device and GPIO lines, for `spi_bus`. It is also the INH pin for `display::begin`. Call `set_up`
/// first, and leave the SPI's own chip select unconnected. After any failure, `error` says what to do.
template <clock_idle Idle = clock_idle::low> class linux_spi {
  public:
    /// The level at which the clock rests.
    static constexpr clock_idle idle = Idle;

    explicit linux_spi(const linux_wiring& wiring) : wiring_{wiring} {}

    /// Opens the devices, and drives CE and INH low. If it returns false, it holds nothing, and `error()`
    /// says why.
    [[nodiscard]] bool set_up() {
        release();
        error_[0] = '\0';
        if (wiring_.enable.offset == linux_line{}.offset) {
            return fail("the wiring has no line for CE: set its member enable");
        }
        if (!open_spi() || !choose_gpio_chip() || !request_lines()) {
            release();
            return false;
        }
        return true;
    }

    /// The last failure: the device, the reason and what to do. Empty if there has been none.
    const char* error() const { return error_; }

    /// Sets the fastest clock rate for the transfers that follow.
    void begin(hertz fastest) { rate_ = fastest; }

    /// Sends the bytes, and returns after the last clock edge. Returns false on a failure.
    bool send_block(const uint8_t* data, size_t size) { return exchange(data, nullptr, size); }

    /// Sends one byte, and replaces it with the byte received. Returns false on a failure.
    bool transfer(uint8_t& value) { return exchange(&value, &value, 1); }

    /// Does nothing, because spidev cannot reserve the SPI between two calls.
    void end() {}

    /// Tells `spi_bus` whether CE really fell. If it did not, the chip has not latched the frame.
    friend bool enable_followed(const linux_spi& spi, detail::spi_query /*tag*/) {
        return spi.enable_followed_;
    }

    /// Drives the chip's CE pin. If that fails, so does the frame.
    void chip_enable(level wanted) { enable_followed_ = write(enable_, wiring_.enable, wanted); }

    /// Drives the chip's INH pin. It does nothing if the wiring has no such line.
    void inhibit(level wanted) {
        if (inhibit_.is_open()) {
            write(inhibit_, wiring_.inhibit, wanted);
        }
    }

    /// The level of the chip's DO pin. It is high if the wiring has no such line, or if it cannot be read.
    level data_out() {
        if (!from_chip_.is_open()) {
            return level::high;
        }
        gpio_v2_line_values values{first_line, first_line};
        const bool read = check(from_chip_.control(GPIO_V2_LINE_GET_VALUES_IOCTL, &values), step::use_line,
                                wiring_.from_chip);
        return read && (values.bits & first_line) == 0 ? level::low : level::high;
    }

    /// Sleeps at least this long.
    static void wait(nanoseconds time) {
        constexpr uint32_t second = 1'000'000'000;
        timespec left{};
        left.tv_sec = static_cast<time_t>(time.value / second);
        left.tv_nsec = static_cast<long>(time.value % second);
        detail::uninterrupted([&left] { return ::nanosleep(&left, &left); });
    }

  private:
    using step = detail::linux_step;

    /// Each request holds one line, which is bit 0 of its values and its mask.
    static constexpr uint64_t first_line = 1;

    bool open_spi() {
        uint8_t mode = Idle == clock_idle::low ? SPI_MODE_0 : SPI_MODE_3;
        return check(spi_.open(wiring_.spi), step::open_spi) &&
               check(spi_.control(SPI_IOC_WR_MODE, &mode), step::set_mode);
    }

    bool choose_gpio_chip() {
        const bool named = wiring_.gpio != nullptr && wiring_.gpio != detail::unnamed_gpio_chip;
        const char* const path = named ? wiring_.gpio : search_.find();
        if (path == nullptr) {
            return fail(
                "this is a Raspberry Pi 5, but no GPIO chip with the label pinctrl-rp1 can be opened: "
                "name the chip that gpiodetect shows for it");
        }
        gpio_path_ = path;
        return true;
    }

    bool request_lines() {
        detail::descriptor chip;
        return check(chip.open(gpio_path_), step::open_gpio) &&
               request(chip, wiring_.enable, GPIO_V2_LINE_FLAG_OUTPUT, enable_) &&
               request(chip, wiring_.from_chip, GPIO_V2_LINE_FLAG_INPUT, from_chip_) &&
               request(chip, wiring_.inhibit, GPIO_V2_LINE_FLAG_OUTPUT, inhibit_);
    }

    /// Takes a line, unless it is not connected. An output starts low.
    bool request(const detail::descriptor& chip, linux_line line, uint64_t flags, detail::descriptor& held) {
        if (line.offset == linux_line{}.offset) {
            return true;
        }
        gpio_v2_line_request wanted{};
        wanted.offsets[0] = line.offset;
        wanted.num_lines = 1;
        wanted.config.flags = flags;
        memcpy(wanted.consumer, "segframe", sizeof "segframe");
        if (!check(chip.control(GPIO_V2_GET_LINE_IOCTL, &wanted), step::request_line, line)) {
            return false;
        }
        held.reset(wanted.fd);
        return true;
    }

    bool write(const detail::descriptor& held, linux_line line, level wanted) {
        gpio_v2_line_values values{wanted == level::high ? first_line : 0, first_line};
        return check(held.control(GPIO_V2_LINE_SET_VALUES_IOCTL, &values), step::use_line, line);
    }

    /// The call returns after the last clock edge. The kernel does not interrupt a message that has started,
    /// so a repeat sends no bit twice.
    bool exchange(const uint8_t* sent, uint8_t* received, size_t size) {
        spi_ioc_transfer message{};
        message.tx_buf = reinterpret_cast<uintptr_t>(sent);
        message.rx_buf = reinterpret_cast<uintptr_t>(received);
        message.len = static_cast<uint32_t>(size);
        message.speed_hz = rate_.value;
        message.bits_per_word = 8;
        return enable_followed_ && check(spi_.control(SPI_IOC_MESSAGE(1), &message), step::transfer);
    }

    bool fail(const char* reason) {
        static_cast<void>(snprintf(error_, sizeof error_, "%s", reason));
        return false;
    }

    /// Returns `good`. If that is false, it first describes the failure of this step, from `errno`.
    bool check(bool good, step taken, linux_line line = {}) {
        if (good) {
            return true;
        }
        const int code = errno;
        char place[24] = "";
        if (line.offset != linux_line{}.offset) {
            static_cast<void>(snprintf(place, sizeof place, ", line %u", line.offset));
        }
        static_cast<void>(snprintf(error_, sizeof error_, "%.200s%s: %.60s: %s",
                                   taken <= step::transfer ? wiring_.spi : gpio_path_, place, strerror(code),
                                   detail::advice_on(taken, code)));
        return false;
    }

    void release() {
        spi_.reset();
        enable_.reset();
        from_chip_.reset();
        inhibit_.reset();
    }

    linux_wiring wiring_;
    detail::gpio_chip_search search_;
    const char* gpio_path_ = wiring_.gpio != nullptr ? wiring_.gpio : detail::unnamed_gpio_chip;
    detail::descriptor spi_;
    detail::descriptor enable_;
    detail::descriptor from_chip_;
    detail::descriptor inhibit_;
    hertz rate_{};
    bool enable_followed_ = false;
    char error_[400] = "";
};

/// A bus on a `linux_spi`. `Chip` gives the minimum times: a chip, a panel or `shared_by`.
template <class Chip, clock_idle Idle = clock_idle::low>
using linux_spi_bus = spi_bus<Chip, linux_spi<Idle>, Idle>;

} // namespace segframe

#endif
