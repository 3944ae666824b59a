// The rules of the text that look further than an LR(1) parser can. Each changes the kind of a
// token according to the tokens around it, so that the grammars need no such rule.
#ifndef SYNTAX_REFINE_H
#define SYNTAX_REFINE_H

#include "syntax/ast.h"
#include "syntax/token.h"

// `tokens` are those of one whole program or, with `--each-line`, of one line.
void refine_tokens(const Source *source, Dialect dialect, Tokens tokens);

#endif
