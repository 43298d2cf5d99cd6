/*
 * The S-box, and doubling in GF(256). With TABLES_IN_RAM each is a table that start-up code fills.
 *
 * Needs build.inc and registers.inc.
 */
#include "../portable/sbox.h"

    .section .progmem.groestl_sbox, "a", @progbits
    .balign 256
sbox_in_flash:
#define ITSELF(s, unused) s
    .irp entry, GROESTL_SBOX(ITSELF, 0)
        .ifnb \entry /* the list ends in a comma */
            .byte \entry
        .endif
    .endr

/* Sets what the next two macros rely on. */
.macro PREPARE_FLASH_AND_DOUBLING
#ifdef __AVR_HAVE_ELPMX__
    ldi COUNTER, hh8(sbox_in_flash)
    out _SFR_IO_ADDR(RAMPZ), COUNTER
#endif
    ldi POLYNOMIAL, 0x1b
.endm

/* ELPM is as fast as LPM, and reaches a table above 64 KiB, as a boot loader's may be. */
.macro READ_FLASH result
#ifdef __AVR_HAVE_ELPMX__
    elpm \result, Z
#else
    lpm \result, Z
#endif
.endm

/* Three cycles, whether or not it branches. */
.macro DOUBLE byte
    lsl \byte
    brcc 1f
    eor \byte, POLYNOMIAL
1:
.endm

/* LOOK_UP gives entry INDEX of TABLE. */
#if !TABLES_IN_RAM

#define sbox sbox_in_flash
#define LOOK_UP READ_FLASH

#else

.macro LOOK_UP result
    ld \result, Z
.endm

/* Not .data, which the linker would pad twice: before the section, and before the tables. */
    .section .noinit, "aw", @nobits
    .balign 256
sbox:
    .space 256
doubles:
    .space 256

/* Start-up falls through this section, before the constructors and main. */
    .section .init5, "ax", @progbits
    PREPARE_FLASH_AND_DOUBLING
    ldi TABLE, hi8(sbox_in_flash)
    clr INDEX
.Lfill:
    mov TO_LOW, INDEX
    READ_FLASH SCRATCH
    ldi TO_HIGH, hi8(sbox)
    st TO, SCRATCH
    mov SCRATCH, INDEX
    DOUBLE SCRATCH
    ldi TO_HIGH, hi8(doubles)
    st TO, SCRATCH
    inc INDEX
    brne .Lfill

#endif
