// The rules of the text that look further than an LR(1) parser can. Each gives a token another
// kind according to the tokens around it, so that the grammars need no such rule.
#ifndef PARSE_REFINE_H
#define PARSE_REFINE_H

#include "parse/stream.h"

// Settles the kind of a token, in the stream too, and returns the token.
Token refine_token(Stream *stream, Dialect dialect, size_t index);

#endif
