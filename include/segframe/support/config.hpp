// What the library asks of the compiler.
#pragma once

// Entry headers test SEGFRAME_SUPPORTED, so that an old standard gives this error and no other.
#if __cplusplus >= 201703L || (defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#define SEGFRAME_SUPPORTED 1
#else
#define SEGFRAME_SUPPORTED 0
#error "segframe needs C++17: add -std=gnu++17 (PlatformIO: and build_unflags = -std=gnu++11)"
#endif

#include <stddef.h>
#include <stdint.h>

// SEGFRAME_KEPT_SMALL is defined when GCC builds firmware without optimisation. It optimises one of the
// library's larger functions for size, because a debug build must still fit a small microcontroller. The
// program's code, and its calls to those functions, stay as they are written.
#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__) && !defined(__OPTIMIZE__) && \
    !defined(__unix__) && !defined(__APPLE__) && !defined(_WIN32)
#define SEGFRAME_KEPT_SMALL __attribute__((optimize("Os")))
#endif

// SEGFRAME_INLINE is for a function that shrinks to a few instructions once its arguments are known. -Os
// would keep it as a call. It is forced only where the function that it goes into is optimised.
#if defined(__GNUC__) && (defined(__OPTIMIZE__) || defined(SEGFRAME_KEPT_SMALL))
#define SEGFRAME_INLINE __attribute__((always_inline)) inline
#else
#define SEGFRAME_INLINE inline
#endif

// SEGFRAME_DRAWING_CALL is SEGFRAME_INLINE for a function that a program's screens call. Without optimisation
// it stays a call, or the locals of every print would pile up in the screen's stack frame.
#if defined(SEGFRAME_KEPT_SMALL)
#define SEGFRAME_DRAWING_CALL SEGFRAME_KEPT_SMALL inline
#else
#define SEGFRAME_DRAWING_CALL SEGFRAME_INLINE
#endif

// SEGFRAME_OUT_OF_LINE is for a function that a program should hold once. Without `noclone`, GCC would make a
// private copy of it in each source file.
#if defined(__clang__)
#define SEGFRAME_OUT_OF_LINE __attribute__((noinline))
#elif defined(SEGFRAME_KEPT_SMALL)
#define SEGFRAME_OUT_OF_LINE __attribute__((noinline, noclone)) SEGFRAME_KEPT_SMALL
#elif defined(__GNUC__)
#define SEGFRAME_OUT_OF_LINE __attribute__((noinline, noclone))
#else
#define SEGFRAME_OUT_OF_LINE
#endif

// SEGFRAME_PURE lets the optimiser drop a call whose result is not used.
#if defined(__GNUC__)
#define SEGFRAME_PURE __attribute__((const))
#else
#define SEGFRAME_PURE
#endif

// SEGFRAME_KNOWS_PHASE is defined if code can ask whether the compiler is evaluating it. GCC 9 has the
// built-in for that, but not __has_builtin. SEGFRAME_WITHOUT_BUILTINS forces the fallbacks, for testing.
#if defined(SEGFRAME_WITHOUT_BUILTINS)
#elif defined(__has_builtin)
#if __has_builtin(__builtin_is_constant_evaluated)
#define SEGFRAME_KNOWS_PHASE
#endif
#elif defined(__GNUC__) && __GNUC__ >= 9
#define SEGFRAME_KNOWS_PHASE
#endif

// SEGFRAME_IN_COMPILER is true in a constant expression, and SEGFRAME_AT_RUN_TIME is true outside one. With a
// compiler that cannot tell, both are false, so the code for "false" must be right in both cases.
#ifdef SEGFRAME_KNOWS_PHASE
#define SEGFRAME_IN_COMPILER __builtin_is_constant_evaluated()
#define SEGFRAME_AT_RUN_TIME (!__builtin_is_constant_evaluated())
#else
#define SEGFRAME_IN_COMPILER false
#define SEGFRAME_AT_RUN_TIME false
#endif

// SEGFRAME_REFUSE_IF follows a function's parameters. On Clang, a call is an error with this message if the
// compiler can see that the condition is true. Without it, Clang gives the reason for a failed constant
// expression only in a note.
#if defined(__clang__)
#define SEGFRAME_REFUSE_IF(condition, message)                                                            \
    _Pragma("clang diagnostic push") _Pragma("clang diagnostic ignored \"-Wgcc-compat\"") __attribute__(( \
        diagnose_if(condition, "segframe: " message, "error"))) _Pragma("clang diagnostic pop")
#else
#define SEGFRAME_REFUSE_IF(condition, message)
#endif
