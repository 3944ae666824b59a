// For the tests of the back end: a source string in, the text of a stage out.
#ifndef TESTS_UNIT_COMPILE_H
#define TESTS_UNIT_COMPILE_H

#include "codegen/backend.h"

// Each fails the test if the program is refused.
const Program *compile_parse(Arena *arena, const char *text);

// With just these passes, or with all if `passes` is NULL. The IR is checked after each.
const char *compile_stage(Arena *arena, const char *text, const char *passes, Stage stage);

size_t compile_count(const char *listing, const char *phrase);

#endif
