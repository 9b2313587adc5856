// The places where a script in scripts/ takes part in a product's loop. Without SCRIPTED they add no code,
// and that build is the one whose size is measured.
#pragma once

#if defined(SCRIPTED)

#include <stdbool.h>

#if defined(__cplusplus)
extern "C" {
#endif

int product_main(void);

/// Moves the time on during the product's start-up.
void script_advance_time(void);

/// Ends the count of the instructions that draw, and starts the count of those that send.
void script_drawing_ends(void);

/// Sets the inputs of the next pass. Returns false when the script has ended.
bool script_another_pass(void);

/// The next level of the chip's data-out line.
bool script_data_out(void);

/// With RECORDED, takes each change of a pin in place of the hardware.
void script_record_pin(unsigned mask, bool high);

#if defined(__cplusplus)
}
#endif

#define main product_main
#define ADVANCE_TIME() script_advance_time()
#define DRAWING_ENDS() script_drawing_ends()
#define ANOTHER_PASS() script_another_pass()

#else

#define ADVANCE_TIME()
#define DRAWING_ENDS()
#define ANOTHER_PASS() true

#endif

// The bit of each wire in the output register.
#define CHIP_ENABLE_PIN 1
#define CLOCK_PIN 2
#define DATA_PIN 4
#define INHIBIT_PIN 8
#define DATA_OUT_PIN 16
