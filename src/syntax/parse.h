// From tokens to a syntax tree whose names are not yet resolved.
#ifndef SYNTAX_PARSE_H
#define SYNTAX_PARSE_H

#include "syntax/frontend.h"
#include "syntax/token.h"

// Fills in the terms or the command of a program whose source, names, dialect and tuple base are
// set. False if there is no tree; a tree may come with errors too, which `diagnostics` counts.
bool parse_program(Arena *arena, Program *program, Tokens tokens, const FrontendOptions *options,
                   Diagnostics *diagnostics);

#endif
