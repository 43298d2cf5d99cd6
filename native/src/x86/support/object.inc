/* What differs between ELF, Mach-O and COFF, and how a kernel presents itself to C. */
.intel_syntax noprefix

#if defined(__APPLE__)
#define SYMBOL(name) _##name
#define TABLES .const
#define POINTERS .const_data
#define HIDE(name) .private_extern name
#elif defined(_WIN32)
#define SYMBOL(name) name
#define TABLES .section .rdata, "dr"
#define POINTERS TABLES
#define HIDE(name)
#else
#define SYMBOL(name) name
#define TABLES .section .rodata
#define POINTERS .section .data.rel.ro, "aw"
#define HIDE(name) .hidden name
.section .note.GNU-stack, "", @progbits
#endif

/* The arguments of a groestl_compress. */
#define STATES rdi
#define BLOCKS rsi
#define COUNT rdx
#define ENDING ecx
#define PADDING r8

/* The endings of kernel.h. */
#define GO_ON 0
#define FINISH 1
#define FINISH_TWICE 2

.macro FUNCTION name
    .text
    .p2align 6
\name:
.endm

.macro TABLE name
    TABLES
    .p2align 6
\name:
.endm

/* Starts a struct groestl_code; a WIDTH for narrow and one for wide follow. */
#define KERNEL_CODE(id) EXPORT SYMBOL(groestl_##id)

/* Lets the library's other files use a name. */
.macro SHARE name
    .globl \name
    HIDE(\name)
.endm

.macro EXPORT name
    POINTERS
    .p2align 3
    SHARE \name
\name:
.endm

.macro WIDTH one, many, lanes
    .quad \one, \many, \lanes
.endm
