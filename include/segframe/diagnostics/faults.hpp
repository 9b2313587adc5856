// Every fault that a validator can find. The compiler and the host print the same words from these lists.
//
// An entry is ENTRY(name, label, label, label, message). The name is the `fault`. The labels say what the
// three numbers in `problem::place` are.
#pragma once

#include "../support/config.hpp"
#include "chip_faults.hpp"
#include "name_faults.hpp"
#include "panel_faults.hpp"
#include "table_faults.hpp"

// An error stops the program from compiling.
#define SEGFRAME_ERRORS(ENTRY)  \
    SEGFRAME_CHIP_ERRORS(ENTRY) \
    SEGFRAME_TABLE_ERRORS(ENTRY) SEGFRAME_DOT_GRID_ERRORS(ENTRY) SEGFRAME_PANEL_ERRORS(ENTRY)

// A warning is for a program that is probably wrong, but could be right. It compiles, even with -Werror.
#define SEGFRAME_WARNINGS(ENTRY)  \
    SEGFRAME_CHIP_WARNINGS(ENTRY) \
    SEGFRAME_TABLE_WARNINGS(ENTRY) SEGFRAME_NAME_WARNINGS(ENTRY) SEGFRAME_PANEL_WARNINGS(ENTRY)
