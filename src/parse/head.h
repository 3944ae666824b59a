// What sort of item some tokens look like, by how they start. The head of a definition is all that
// comes before its `=`.
#ifndef PARSE_HEAD_H
#define PARSE_HEAD_H

#include "parse/token.h"

// Whether a head can have such a token.
bool head_may_have(TokenKind kind);

// The index of the `=` of the definition that the tokens start with, or 0.
size_t head_find_equals(Tokens tokens);

// Whether there is such a head, and it has only names, `_` and tuples, with any types.
bool head_is_plain(Tokens tokens);

// Whether there is a plain one, for `show` or another of the names that make a text one of items.
bool head_defines_predefined(const Source *source, Tokens tokens);

bool head_is_import(const Source *source, Tokens tokens);
bool head_is_data(const Source *source, Tokens tokens);
bool head_is_reduction(const Source *source, Tokens tokens);

#endif
