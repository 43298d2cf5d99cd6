/* A flat image that starts with its entry point. */
ENTRY(start)
SECTIONS {
  . = 0x400000;
  .text : { *(.start) *(.text*) }
  .data : { *(.rodata*) *(.data*) *(.got*) *(.bss*) *(COMMON) }
  ASSERT(. <= 0x480000, "bochsrc loads only 512 KiB")
  /DISCARD/ : { *(.eh_frame*) *(.note*) }
}
