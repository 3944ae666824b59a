// What the tokens of literals stand for. A bad escape is reported, and left out.
#ifndef PARSE_LITERAL_H
#define PARSE_LITERAL_H

#include "parse/parser.h"

// The number in the form that the tree keeps.
const char *literal_decimal(Arena *arena, Span digits, bool negative);

// Its bytes end in a NUL, past their length.
String literal_string(Parser *parser, Span token);

// The character's number, in decimal.
const char *literal_character(Parser *parser, Span token);

#endif
