/* Linked before the library, this pushes the S-box past the 64 KiB that LPM reaches. */
    .section .progmem.filler, "a", @progbits
    .space 0x10000
