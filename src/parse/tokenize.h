// All the tokens of a text at once, for those who look at it and do not parse it.
#ifndef PARSE_TOKENIZE_H
#define PARSE_TOKENIZE_H

#include "parse/token.h"
#include "syntax/ast.h"

// Those after any `#lang` line.
Tokens tokenize_source(Arena *arena, const Source *source, Dialect dialect);

// The kind of the one token that the text is; else TOKEN_STRAY.
TokenKind tokenize_word(Arena *arena, const char *word, Dialect dialect);

#endif
