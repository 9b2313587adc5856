// The two functions that GCC may call in any freestanding program, to copy or clear a struct.
#include <stddef.h>

extern "C" void* memcpy(void* to, const void* from, size_t size) {
    for (size_t index = 0; index < size; ++index) {
        static_cast<volatile char*>(to)[index] = static_cast<const char*>(from)[index];
    }
    return to;
}

extern "C" void* memset(void* to, int value, size_t size) {
    for (size_t index = 0; index < size; ++index) {
        static_cast<volatile char*>(to)[index] = static_cast<char>(value);
    }
    return to;
}
