// What the tokens of strings and characters stand for. A bad escape is reported, and left out.
#ifndef PARSE_LITERAL_H
#define PARSE_LITERAL_H

#include "parse/parser.h"

// Its bytes end in a NUL, past their length.
String literal_string(Parser *parser, Span token);

// The character's number, in decimal.
const char *literal_character(Parser *parser, Span token);

#endif
