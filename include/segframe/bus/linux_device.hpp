// Linux device files, and the search for a Raspberry Pi's GPIO chip. Include it through linux.hpp.
#pragma once

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace segframe::detail {

/// Repeats a system call for as long as a signal interrupts it.
template <class Call> int uninterrupted(Call call) {
    int result = 0;
    do {
        result = call();
    } while (result < 0 && errno == EINTR);
    return result;
}

/// An open file, which is closed with this object. After a call that returns false, `errno` has the reason.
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

/// The default of `linux_wiring::gpio`. Its address, not its text, says that the program named no chip.
inline constexpr char unnamed_gpio_chip[] = "/dev/gpiochip0";

/// Finds the GPIO chip for a program that names none. That is the chip of a Raspberry Pi's header, whose
/// number depends on the board and the kernel. On other boards it is the first chip.
class gpio_chip_search {
  public:
    /// Returns a path that lasts as long as this object. Returns null on a Raspberry Pi 5 whose header cannot
    /// be opened, because there the first chip may control the board itself.
    const char* find() {
        bool is_pi_5 = false;
        for (unsigned number = 0; number < most_chips; ++number) {
            static_cast<void>(snprintf(path_, sizeof path_, "/dev/gpiochip%u", number));
            descriptor chip;
            gpiochip_info info{};
            if (!chip.open(path_) || !chip.control(GPIO_GET_CHIPINFO_IOCTL, &info)) {
                continue;
            }
            if (is_header(info.label)) {
                return path_;
            }
            is_pi_5 = is_pi_5 || is_inside_pi_5(info.label);
        }
        return is_pi_5 ? nullptr : unnamed_gpio_chip;
    }

  private:
    static constexpr unsigned most_chips = 16;

    /// The labels on a Raspberry Pi 5, a 4, and the earlier ones.
    static bool is_header(const char* label) {
        return strcmp(label, "pinctrl-rp1") == 0 || strcmp(label, "pinctrl-bcm2711") == 0 ||
               strcmp(label, "pinctrl-bcm2835") == 0;
    }

    static bool is_inside_pi_5(const char* label) {
        constexpr char start[] = "gpio-brcmstb@107d";
        return strncmp(label, start, sizeof start - 1) == 0;
    }

    char path_[sizeof "/dev/gpiochip4294967295"] = "";
};

} // namespace segframe::detail
