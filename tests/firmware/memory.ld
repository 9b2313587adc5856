/* The micro:bit's nRF51822. The RV32 build borrows it, since that is only linked. */
MEMORY {
    flash (rx) : ORIGIN = 0, LENGTH = 256K
    ram (rw) : ORIGIN = 0x20000000, LENGTH = 16K
}
ENTRY(reset)
SECTIONS {
    .text : { KEEP(*(.vectors)) *(.text*) *(.rodata* .srodata*) } >flash
    .data : ALIGN(4) { data_start = .; *(.data* .sdata*) . = ALIGN(4); data_end = .; } >ram AT>flash
    .bss : { *(.bss* .sbss* COMMON) . = ALIGN(4); bss_end = .; } >ram
    .init_array : { KEEP(*(.init_array*)) } >flash
    /DISCARD/ : { *(.ARM.exidx* .eh_frame*) }
}
data_image = LOADADDR(.data);
stack_top = ORIGIN(ram) + LENGTH(ram);
ASSERT(SIZEOF(.init_array) == 0, "the firmware has a static constructor")
