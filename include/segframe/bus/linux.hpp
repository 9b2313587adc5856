// A bus on Linux's spidev, with CE on a line of the GPIO character device. It needs Linux 5.10.
#pragma once

#include "../support/config.hpp"

#if SEGFRAME_SUPPORTED

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "spi.hpp"

namespace segframe {

/// A line of a GPIO chip, as `gpioinfo` numbers it. `linux_line{}` is not connected.
struct linux_line {
    uint32_t offset = UINT32_MAX;
};

/// The paths must outlive the port.
struct linux_wiring {
    const char* spi = "/dev/spidev0.0";
    const char* gpio = "/dev/gpiochip0";
    linux_line enable{};
    linux_line from_chip{}; ///< for keys: DO goes to this line as well as to MISO
    linux_line inhibit{};
};

namespace detail {

template <class Call> int uninterrupted(Call call) {
    int result = 0;
    do {
        result = call();
    } while (result < 0 && errno == EINTR);
    return result;
}

class descriptor {
  public:
    descriptor() = default;
    descriptor(const descriptor&) = delete;
    descriptor& operator=(const descriptor&) = delete;
    ~descriptor() { reset(); }

    void reset(int number = -1) {
        if (is_open()) {
            ::close(number_); // Linux frees it even when this is interrupted
        }
        number_ = number;
    }

    bool open(const char* path) {
        reset(uninterrupted([path] { return ::open(path, O_RDWR | O_CLOEXEC); }));
        return is_open();
    }

    bool is_open() const { return number_ >= 0; }

    bool control(unsigned long request, void* argument) const {
        return uninterrupted([&] { return ::ioctl(number_, request, argument); }) >= 0;
    }

  private:
    int number_ = -1;
};

enum class linux_step : uint8_t { open_spi, set_mode, transfer, open_gpio, request_line, use_line };

inline const char* advice_on(linux_step step, int code) {
    const bool refused = code == EACCES || code == EPERM;
    switch (step) {
    case linux_step::open_spi:
        return refused
                   ? "add your user to the group that owns it (on a Raspberry Pi, spi) and log in again"
                   : "turn SPI on (on a Raspberry Pi, dtparam=spi=on in config.txt), and see ls /dev/spidev*";
    case linux_step::open_gpio:
        return refused ? "add your user to the group that owns it (on a Raspberry Pi, gpio) and log in again"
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

/// A port for `spi_bus`, and the INH pin for `display::begin`. Leave the SPI's own chip select unconnected.
template <clock_idle Idle = clock_idle::low> class linux_spi {
  public:
    static constexpr clock_idle idle = Idle;

    explicit linux_spi(const linux_wiring& wiring) : wiring_{wiring} {}

    /// Opens the devices. If it fails, it holds nothing, and `error()` says why.
    [[nodiscard]] bool set_up() {
        release();
        error_[0] = '\0';
        if (wiring_.enable.offset == linux_line{}.offset) {
            static_cast<void>(
                snprintf(error_, sizeof error_, "the wiring has no line for CE: set its member enable"));
            return false;
        }
        uint8_t mode = Idle == clock_idle::low ? SPI_MODE_0 : SPI_MODE_3;
        detail::descriptor chip;
        const bool good = check(spi_.open(wiring_.spi), step::open_spi) &&
                          check(spi_.control(SPI_IOC_WR_MODE, &mode), step::set_mode) &&
                          check(chip.open(wiring_.gpio), step::open_gpio) &&
                          request(chip, wiring_.enable, GPIO_V2_LINE_FLAG_OUTPUT, enable_) &&
                          request(chip, wiring_.from_chip, GPIO_V2_LINE_FLAG_INPUT, from_chip_) &&
                          request(chip, wiring_.inhibit, GPIO_V2_LINE_FLAG_OUTPUT, inhibit_);
        if (!good) {
            release();
        }
        return good;
    }

    /// The last failure: the device, the reason and what to do. Empty if there has been none.
    const char* error() const { return error_; }

    void begin(hertz fastest) { rate_ = fastest; }
    bool send_block(const uint8_t* data, size_t size) { return exchange(data, nullptr, size); }
    bool transfer(uint8_t& value) { return exchange(&value, &value, 1); }

    void end() {}

    /// A frame after which CE did not fall has not been latched.
    friend bool enable_followed(const linux_spi& port, detail::port_query /*tag*/) {
        return port.enable_followed_;
    }

    void chip_enable(level wanted) { enable_followed_ = write(enable_, wiring_.enable, wanted); }

    /// Without a line, INH is taken to be tied high.
    void inhibit(level wanted) {
        if (inhibit_.is_open()) {
            write(inhibit_, wiring_.inhibit, wanted);
        }
    }

    level data_out() {
        gpio_v2_line_values values{1, 1};
        const bool read =
            from_chip_.is_open() && check(from_chip_.control(GPIO_V2_LINE_GET_VALUES_IOCTL, &values),
                                          step::use_line, wiring_.from_chip);
        return read && (values.bits & 1) == 0 ? level::low : level::high;
    }

    static void wait(nanoseconds time) {
        constexpr uint32_t second = 1'000'000'000;
        timespec left{};
        left.tv_sec = static_cast<time_t>(time.value / second);
        left.tv_nsec = static_cast<long>(time.value % second);
        detail::uninterrupted([&left] { return ::nanosleep(&left, &left); });
    }

  private:
    using step = detail::linux_step;

    /// An output starts low.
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
        gpio_v2_line_values values{wanted == level::high ? 1U : 0U, 1};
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
                                   taken <= step::transfer ? wiring_.spi : wiring_.gpio, place,
                                   strerror(code), detail::advice_on(taken, code)));
        return false;
    }

    void release() {
        spi_.reset();
        enable_.reset();
        from_chip_.reset();
        inhibit_.reset();
    }

    linux_wiring wiring_;
    detail::descriptor spi_;
    detail::descriptor enable_;
    detail::descriptor from_chip_;
    detail::descriptor inhibit_;
    hertz rate_{};
    bool enable_followed_ = false;
    char error_[400] = "";
};

template <class Chip, clock_idle Idle = clock_idle::low>
using linux_spi_bus = spi_bus<Chip, linux_spi<Idle>, Idle>;

} // namespace segframe

#endif
