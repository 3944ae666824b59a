// Settles a program's dialect and tuple base from its `#lang` line, the options and its file name.
#ifndef SYNTAX_DIRECTIVE_H
#define SYNTAX_DIRECTIVE_H

#include "syntax/frontend.h"
#include "syntax/token.h"

// `words` are those of the `#lang` line. Reports what is unknown or at odds with the options.
void directive_apply(Arena *arena, Program *program, Tokens words, const FrontendOptions *options,
                     Diagnostics *diagnostics);

#endif
