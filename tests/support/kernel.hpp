// A stand-in for spidev and the GPIO character device, in front of modelled wires. A program that includes
// this, in one file, is linked with --wrap for open, ioctl, close and nanosleep. It opens no real device.
#pragma once

#include <cerrno>
#include <cstdarg>
#include <ctime>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <linux/gpio.h>
#include <linux/spi/spidev.h>

#include "shift.hpp"

class kernel {
  public:
    static constexpr const char* spi_path = "stand-in/spidev";
    static constexpr const char* gpio_path = "stand-in/gpiochip";
    static constexpr std::string_view locked_path = "stand-in/locked";
    enum line : uint8_t { taken_line = 8, inhibit_line = 23, key_line, enable_line, line_count };
    static constexpr int first_descriptor = 1'000'000;

    static inline kernel* current = nullptr;

    /// One of the files /dev/gpiochipN.
    struct gpio_chip {
        std::string label;
        bool leads_to_wires = false;
        bool can_open = true;
    };

    /// As Linux numbered them before 6.6.45.
    static std::vector<gpio_chip> raspberry_pi_5() {
        return {{"gpio-brcmstb@107d508500"},
                {"gpio-brcmstb@107d508520"},
                {"gpio-brcmstb@107d517c00"},
                {"gpio-brcmstb@107d517c20"},
                {"pinctrl-rp1", true}};
    }

    std::vector<gpio_chip> chips;
    size_t stray_lines = 0;  ///< counts the lines that were taken from a chip that does not lead to the wires
    bool interrupts = false; ///< every call is interrupted once
    size_t calls_until_failure = SIZE_MAX; ///< counts transfers and changes of a line

    explicit kernel(segframe::host::wires& wires) : wires_{&wires} { current = this; }
    kernel(const kernel&) = delete;
    kernel& operator=(const kernel&) = delete;
    ~kernel() { current = nullptr; }

    size_t open_files() const { return files_.size(); }

    int open(std::string_view path) {
        if (interrupted()) {
            return refuse(EINTR);
        }
        if (path == spi_path || path == "/dev/spidev0.0") {
            return add({device::spi});
        }
        if (path == gpio_path) {
            return add({device::gpio});
        }
        for (const gpio_chip& chip : chips) {
            if (path == "/dev/gpiochip" + std::to_string(&chip - chips.data())) {
                return chip.can_open ? add({device::gpio, 0, 0, chip}) : refuse(EACCES);
            }
        }
        return refuse(path == locked_path ? EACCES : ENOENT);
    }

    int close(int descriptor) { return files_.erase(descriptor) == 1 ? 0 : refuse(EBADF); }

    int control(int descriptor, unsigned long request, void* argument) {
        if (interrupted()) {
            return refuse(EINTR);
        }
        if (files_.count(descriptor) == 0) {
            return refuse(EBADF);
        }
        const file held = files_.at(descriptor);
        if (held.kind == device::spi && request == SPI_IOC_WR_MODE) {
            idle_ = *static_cast<uint8_t*>(argument) == SPI_MODE_3 ? segframe::clock_idle::high
                                                                   : segframe::clock_idle::low;
            wires_->clock(idle_ == segframe::clock_idle::high ? segframe::level::high : segframe::level::low);
            wires_->wait(segframe::nanoseconds{1000});
            return 0;
        }
        if (held.kind == device::spi && request == SPI_IOC_MESSAGE(1)) {
            return transfer(*static_cast<spi_ioc_transfer*>(argument));
        }
        if (held.kind == device::gpio && request == GPIO_V2_GET_LINE_IOCTL) {
            return lend(held.chip, *static_cast<gpio_v2_line_request*>(argument));
        }
        if (held.kind == device::gpio && request == GPIO_GET_CHIPINFO_IOCTL) {
            auto& info = *static_cast<gpiochip_info*>(argument);
            info = {};
            held.chip.label.copy(info.label, sizeof info.label - 1);
            return 0;
        }
        if (held.kind == device::line && request == GPIO_V2_LINE_SET_VALUES_IOCTL) {
            return drive(held, *static_cast<gpio_v2_line_values*>(argument));
        }
        if (held.kind == device::line && request == GPIO_V2_LINE_GET_VALUES_IOCTL) {
            static_cast<gpio_v2_line_values*>(argument)->bits =
                held.offset == key_line && wires_->data_out() == segframe::level::high ? 1 : 0;
            return 0;
        }
        return refuse(held.kind == device::spi ? ENOTTY : EINVAL);
    }

    int sleep(timespec wanted, timespec* left) {
        const long slept = interrupted() ? 1 : wanted.tv_nsec;
        wires_->wait(segframe::nanoseconds{slept});
        *left = {0, wanted.tv_nsec - slept};
        return left->tv_nsec == 0 ? 0 : refuse(EINTR);
    }

  private:
    enum class device : uint8_t { spi, gpio, line };

    struct file {
        device kind;
        uint32_t offset = 0;
        uint64_t flags = 0;
        gpio_chip chip{"stand-in", true, true};
    };

    static int refuse(int code) {
        errno = code;
        return -1;
    }

    bool interrupted() {
        just_interrupted_ = interrupts && !just_interrupted_;
        return just_interrupted_;
    }

    int add(const file& opened) {
        files_[++last_descriptor_] = opened;
        return last_descriptor_;
    }

    int transfer(const spi_ioc_transfer& message) {
        if (calls_until_failure-- == 0) {
            return refuse(EIO);
        }
        // NOLINTBEGIN(performance-no-int-to-ptr): the kernel takes addresses as integers
        const auto* const sent = reinterpret_cast<const uint8_t*>(message.tx_buf);
        auto* const received = reinterpret_cast<uint8_t*>(message.rx_buf);
        // NOLINTEND(performance-no-int-to-ptr)
        for (uint32_t index = 0; index < message.len; ++index) {
            const uint8_t value = shift_byte(*wires_, sent[index],
                                             segframe::nanoseconds{500'000'000 / message.speed_hz}, idle_);
            if (received != nullptr) {
                received[index] = value;
            }
        }
        return static_cast<int>(message.len);
    }

    int lend(const gpio_chip& chip, gpio_v2_line_request& wanted) {
        if (wanted.num_lines != 1 || wanted.offsets[0] >= line_count) {
            return refuse(EINVAL);
        }
        if (wanted.offsets[0] == taken_line) {
            return refuse(EBUSY);
        }
        wanted.fd = add({device::line, wanted.offsets[0], wanted.config.flags, chip});
        stray_lines += chip.leads_to_wires ? 0 : 1;
        if (wanted.config.flags == GPIO_V2_LINE_FLAG_OUTPUT) {
            set_level(files_.at(wanted.fd), segframe::level::low);
        }
        return 0;
    }

    int drive(const file& held, const gpio_v2_line_values& values) {
        if (held.flags != GPIO_V2_LINE_FLAG_OUTPUT || values.mask != 1) {
            return refuse(EPERM);
        }
        if (calls_until_failure-- == 0) {
            return refuse(ENODEV);
        }
        set_level(held, values.bits == 0 ? segframe::level::low : segframe::level::high);
        return 0;
    }

    void set_level(const file& held, segframe::level wanted) {
        if (held.chip.leads_to_wires && held.offset == enable_line) {
            wires_->chip_enable(wanted);
        } else if (held.chip.leads_to_wires && held.offset == inhibit_line) {
            wires_->inhibit(wanted);
        }
    }

    segframe::host::wires* wires_;
    std::map<int, file> files_;
    int last_descriptor_ = first_descriptor;
    segframe::clock_idle idle_ = segframe::clock_idle::low;
    bool just_interrupted_ = false;
};

// NOLINTBEGIN(misc-definitions-in-headers): they replace the C library's
int real_open(const char* path, int flags, ...) __asm__("__real_open");
int real_close(int descriptor) __asm__("__real_close");
int wrapped_open(const char* path, int flags, ...) __asm__("__wrap_open");
int wrapped_ioctl(int descriptor, unsigned long request, ...) __asm__("__wrap_ioctl");
int wrapped_close(int descriptor) __asm__("__wrap_close");
int wrapped_nanosleep(const timespec* wanted, timespec* left) __asm__("__wrap_nanosleep");

// The coverage runtime's own file is the one real thing that may be opened.
int wrapped_open(const char* path, int flags, ...) {
    if (std::string_view{path}.find(".profraw") != std::string_view::npos) {
        return real_open(path, flags, 0600);
    }
    return kernel::current != nullptr ? kernel::current->open(path) : -1;
}

int wrapped_ioctl(int descriptor, unsigned long request, ...) {
    va_list rest;
    va_start(rest, request);
    void* const argument = va_arg(rest, void*);
    va_end(rest);
    return kernel::current != nullptr ? kernel::current->control(descriptor, request, argument) : -1;
}

int wrapped_close(int descriptor) {
    return descriptor > kernel::first_descriptor ? kernel::current->close(descriptor)
                                                 : real_close(descriptor);
}

int wrapped_nanosleep(const timespec* wanted, timespec* left) {
    return kernel::current != nullptr ? kernel::current->sleep(*wanted, left) : 0;
}
// NOLINTEND(misc-definitions-in-headers)
