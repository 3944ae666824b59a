// CPS conversion, from any dialect.
#ifndef CPS_CONVERT_H
#define CPS_CONVERT_H

#include "cps/ir.h"

// Needs a resolved program. Leaves its IR, with a census taken. The variables of `imp` are still
// references. `is_debugged` is `-g`.
Ir *convert_program(Arena *arena, const Program *program, bool is_debugged);

#endif
