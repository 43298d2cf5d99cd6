/* Linked before the library, this pushes the S-box past the 64 KiB that LPM reaches. */
#include <avr/io.h>

    .section .progmem.filler, "a", @progbits
    .space 0x10000

/* Copying .data leaves RAMPZ at the S-box's page, which would hide a failure to set it. */
    .section .init5, "ax", @progbits
    out _SFR_IO_ADDR(RAMPZ), r1
