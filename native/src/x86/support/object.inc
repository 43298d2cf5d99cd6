/* What differs between ELF, Mach-O and COFF, and how a kernel presents itself to C. */
.intel_syntax noprefix

/*
 * SYMBOL is a name that C can use, and LOCAL is a label that stays out of the symbol table.
 *
 * A macro that numbers its labels must have a parameter, if only one named `unused`. For a Mac,
 * clang 18 and older expand nothing that starts with a backslash in a macro without parameters.
 */
#if defined(__APPLE__)
#define SYMBOL(name) _##name
#define LOCAL(name) L##name
#define TABLES .const
#define POINTERS .const_data
#define HIDE(name) .private_extern name
#define ELF(...)
#elif defined(_WIN32)
#define SYMBOL(name) name
#define LOCAL(name) .L##name
#define TABLES .section .rdata, "dr"
#define POINTERS TABLES
#define HIDE(name)
#define ELF(...)
#else
#define SYMBOL(name) name
#define LOCAL(name) .L##name
#define TABLES .section .rodata
#define POINTERS .section .data.rel.ro, "aw"
#define HIDE(name) .hidden name
#define ELF(...) __VA_ARGS__
.section .note.GNU-stack, "", @progbits
#endif

/* The arguments of a groestl_compress. */
#define STATES rdi
#define BLOCKS rsi
#define BLOCK_COUNT rdx
#define ENDING ecx
#define PADDING r8

/* The endings of kernel.h. */
#define GO_ON 0
#define FINISH 1
#define FINISH_TWICE 2

/*
 * A function describes its use of the stack to unwinders, and so to debuggers and profilers: by
 * call frame information (CFI) on ELF and Mach-O, and by structured exception handling (SEH) data
 * on Windows. So a function may move rsp only through the macros below, or between ENTER_FRAME and
 * LEAVE_FRAME.
 */
#if defined(_WIN32)
#define CFI(...)
#define SEH(...) __VA_ARGS__
#else
#define CFI(...) __VA_ARGS__
#define SEH(...)
#endif

.macro FUNCTION name
    .text
    .p2align 6
    ELF(.type \name, @function)
\name:
    CFI(.cfi_startproc)
    SEH(.seh_proc \name)
.endm

/* Starts a function that does not move rsp. */
.macro LEAF_FUNCTION name
    FUNCTION \name
    END_PROLOGUE
.endm

.macro END_FUNCTION name
    CFI(.cfi_endproc)
    SEH(.seh_endproc)
    ELF(.size \name, .-\name)
.endm

.macro SAVE register
    push \register
    CFI(.cfi_adjust_cfa_offset 8)
    CFI(.cfi_rel_offset \register, 0)
    SEH(.seh_pushreg \register)
.endm

.macro RESTORE register
    pop \register
    CFI(.cfi_adjust_cfa_offset -8)
    CFI(.cfi_restore \register)
.endm

.macro END_PROLOGUE
    SEH(.seh_endprologue)
.endm

/*
 * Saves rbp and overwrites it with rsp. Until LEAVE_FRAME, unwinders find the caller through rbp,
 * so the function may move rsp freely.
 */
.macro ENTER_FRAME
    SAVE rbp
    mov rbp, rsp
    CFI(.cfi_def_cfa_register rbp)
    SEH(.seh_setframe rbp, 0)
    END_PROLOGUE
.endm

/*
 * Restores rsp and rbp, and returns. The `ret` is part of this macro because Windows expects a
 * function to return as soon as it has restored the stack.
 */
.macro LEAVE_FRAME
    leave
    CFI(.cfi_def_cfa rsp, 8)
    CFI(.cfi_restore rbp)
    ret
.endm

.macro TABLE name
    TABLES
    .p2align 6
\name:
.endm

/* Starts a struct groestl_code. Two calls of WIDTH must follow, for narrow and then for wide. */
#define KERNEL_CODE(id) EXPORT SYMBOL(groestl_##id)

/* Makes a symbol visible to the library's other files, but not outside the library. */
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

/* Emits a struct groestl_width. */
.macro WIDTH one, many, lanes, hash_set=0, messages_per_set=0
    .quad \one, \many, \lanes, \hash_set, \messages_per_set
.endm
