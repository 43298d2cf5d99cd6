/* The memory of the bare machine. The stack grows down from MAPPINGS. */
#ifndef GROESTL_TEST_MACHINE_H
#define GROESTL_TEST_MACHINE_H

#define TOP_TABLE 0x1000
#define MIDDLE_TABLE 0x2000
#define PAGE_DIRECTORY 0x3000
#define PROGRAM 0x400000 /* as in program.ld and bochsrc */
#define MAPPINGS 0x1000000

/* The bits of an entry in a page table. */
#define WRITABLE 3
#define LARGE_PAGE 0x80

#endif
