/* What every x86 kernel starts from. */
#include "object.inc"
#include "constants.inc"
#include "vector.inc"
