// Warnings about text that parses otherwise than its layout suggests. The grammars point out the
// places as they go; the warnings wait until the whole text has parsed.
#ifndef PARSE_LAYOUT_H
#define PARSE_LAYOUT_H

#include "parse/parser.h"

// For a `while` or an `else` whose body has just been read and is in no brackets. `form` is the
// `while` or the `if`.
void layout_check_body(Parser *parser, Span form, Span keyword, Span body);

void layout_warn(Parser *parser);

#endif
