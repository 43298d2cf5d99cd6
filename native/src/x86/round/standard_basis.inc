/* For rounds that keep the state's bytes as they are. */
.macro TO_BASIS
.endm

.macro FROM_BASIS
.endm

.macro CONSTANT_BYTE value
    .byte \value
.endm
