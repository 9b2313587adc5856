// Passes an outbox between the side that draws and the side that sends, without a lock.
#pragma once

#include "../support/config.hpp"

namespace segframe {

/// Whether the sender of an `outbox` may run on another core than the drawing.
enum class cores : uint8_t {
    one,     ///< the same core, so there are no barrier instructions
    several, ///< any core
};

namespace detail {

#if defined(PICO_BUILD) || defined(ARDUINO_ARCH_RP2040) || defined(ESP_PLATFORM) || defined(CONFIG_SMP)
inline constexpr cores usual_cores = cores::several;
#elif defined(__AVR__) || (defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M') || \
    (defined(__riscv) && __riscv_xlen == 32)
inline constexpr cores usual_cores = cores::one;
#else
inline constexpr cores usual_cores = cores::several;
#endif

/// One byte that says which side owns some data. Only the owner changes it, so it needs no lock.
///
/// On a core without atomic instructions, Clang calls a library even for an atomic load, and bare firmware
/// has no such library. There the byte is read and written as usual, beside a barrier. Elsewhere the atomic
/// built-ins are used, because ThreadSanitizer understands only those.
template <cores Cores> class ownership {
  public:
    /// True if the sender owns the data. The caller then sees all that was written before the last `pass`.
    SEGFRAME_INLINE bool with_sender() const {
#if defined(__GCC_ATOMIC_BOOL_LOCK_FREE) && __GCC_ATOMIC_BOOL_LOCK_FREE == 2
        if constexpr (Cores == cores::several) {
            return __atomic_load_n(&with_sender_, __ATOMIC_ACQUIRE);
        }
#endif
        const bool owned = with_sender_;
        barrier();
        return owned;
    }

    /// Gives the data to the sender, or back to the side that draws.
    SEGFRAME_INLINE void pass(bool to_sender) {
#if defined(__GCC_ATOMIC_BOOL_LOCK_FREE) && __GCC_ATOMIC_BOOL_LOCK_FREE == 2
        if constexpr (Cores == cores::several) {
            __atomic_store_n(&with_sender_, to_sender, __ATOMIC_RELEASE);
            return;
        }
#endif
        barrier();
        with_sender_ = to_sender;
    }

  private:
    /// Keeps the compiler, and with several cores the processor too, from moving a read or a write across it.
    static SEGFRAME_INLINE void barrier() {
#if defined(__GNUC__)
        __asm__ volatile("" ::: "memory");
#endif
#if defined(__GNUC__) && !defined(__AVR__) && __GCC_ATOMIC_BOOL_LOCK_FREE != 2
        if constexpr (Cores == cores::several) {
            __atomic_thread_fence(__ATOMIC_ACQ_REL);
        }
#endif
    }

    volatile bool with_sender_ = false;
};

} // namespace detail
} // namespace segframe
