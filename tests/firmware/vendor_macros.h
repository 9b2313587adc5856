// Names that the headers of Arduino, AVR and ST take as macros. Any use of one in the library breaks the
// build.
#pragma once

// clang-format off
#define B0 @
#define B1 @
#define D1 @
#define PF0 @
#define PG1 @
#define COM0 @
#define COM1 @
#define SEG0 @
#define LCD @
#define OSC @
#define DT1 @
#define CS @
#define PS @
#define HIGH @
#define LOW @
#define INPUT @
#define OUTPUT @
#define DEFAULT @
#define INTERNAL @
#define EXTERNAL @
#define DISPLAY @
#define HEX @
#define DEC @
#define BIN @
#define MSBFIRST @
#define LSBFIRST @
#define min(...) @
#define max(...) @
#define abs(...) @
#define round(...) @
#define bit(...) @
#define word(...) @
#define degrees(...) @
#define radians(...) @
#define constrain(...) @
#define sq(...) @
#define F(...) @
#define cli(...) @
#define sei(...) @
#define interrupts(...) @
#define count_of(a) 0
