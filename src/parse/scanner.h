// From source text to tokens. It never fails: what is no token becomes one that no grammar takes.
// The rules are in grammar/scanner.l.
#ifndef PARSE_SCANNER_H
#define PARSE_SCANNER_H

#include "parse/token.h"
#include "syntax/ast.h"

typedef struct Scanner Scanner;

// The scanner lives as long as the arena.
Scanner *scanner_create(Arena *arena, const Source *source);

// The words of the `#lang` line, that word included, or none. Call this first, and once.
Tokens scanner_read_directive(Scanner *scanner);

// Then these read the rest of the text, up to TOKEN_FINISH.
void scanner_begin(Scanner *scanner, Dialect dialect);
Token scanner_next(Scanner *scanner);

#endif
