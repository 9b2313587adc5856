// The library's version. CMake and the command take theirs from this file.
#pragma once

#define SEGFRAME_VERSION_MAJOR 1
#define SEGFRAME_VERSION_MINOR 2
#define SEGFRAME_VERSION_PATCH 0

/// The version as one number, for `#if`. Version 1.2.3 is 10203.
#define SEGFRAME_VERSION_NUMBER \
    (SEGFRAME_VERSION_MAJOR * 10000L + SEGFRAME_VERSION_MINOR * 100L + SEGFRAME_VERSION_PATCH)

/// The version as a string literal, such as "1.2.3".
#define SEGFRAME_VERSION_STRING \
    SEGFRAME_DOTTED(SEGFRAME_VERSION_MAJOR, SEGFRAME_VERSION_MINOR, SEGFRAME_VERSION_PATCH)

// The first step replaces the macros with their values, and the second quotes those.
#define SEGFRAME_DOTTED(first, second, third) SEGFRAME_QUOTED(first, second, third)
#define SEGFRAME_QUOTED(first, second, third) #first "." #second "." #third
