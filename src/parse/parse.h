// From tokens to a syntax tree whose names are not yet resolved.
#ifndef PARSE_PARSE_H
#define PARSE_PARSE_H

#include "parse/settings.h"
#include "parse/stream.h"

typedef enum { PARSE_DONE, PARSE_FAILED, PARSE_TOO_DEEP } ParseResult;

// Fills in the terms or the command of a program whose source, names, dialect and tuple base are
// set. A parse that is done may have met errors too, which `diagnostics` counts.
ParseResult parse_program(Arena *arena, Program *program, Stream *stream,
                          const FrontendOptions *options, Diagnostics *diagnostics);

// Reports that a program of `normal` uses this word or operator of `eager`.
void parse_refuse_effect(Diagnostics *diagnostics, Span span, const char *spelling);

#endif
