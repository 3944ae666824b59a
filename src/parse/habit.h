// Items that are written as Haskell or OCaml would have them, and so do not parse.
#ifndef PARSE_HABIT_H
#define PARSE_HABIT_H

#include "parse/syntax_error.h"

// Our spelling of what was likely meant, or NULL. `place` starts as the token that was found.
const char *habit_in_item(const SyntaxError *error, Span *place);

// Whether the word starts the declaration of a type in one of those languages.
bool habit_declares_type(Span word);

#endif
