// All that the front end knows of Unicode's classes, so that the scanner needs to know none of it.
#ifndef PARSE_CHARACTER_H
#define PARSE_CHARACTER_H

#include "syntax/ast.h"

// Bytes that UTF-8 never uses. grammar/scanner.l spells the same two values.
enum { CHARACTER_LETTER = 0xF8, CHARACTER_NAME_PART = 0xF9 };

// The text as the scanner sees it, with every offset unchanged. Each byte of a letter beyond
// ASCII is CHARACTER_LETTER; of anything else that continues a name, CHARACTER_NAME_PART; and of
// a blank or a `#!` line, a space. An LF and the two NULs that Flex wants come after the end.
char *character_classify(Arena *arena, const Source *source);

// Whether a blank or a line end comes just before `offset`.
bool character_follows_blank(const Source *source, uint32_t offset);

// Where the letter at the start of a name ends, with the digits, subscripts and primes after it.
uint32_t character_end_of_letter(Span name);

// The name that the span starts with.
Span character_first_name(Span span);

// The text in NFC.
String character_compose(Arena *arena, String text);

// The name that the span spells: in NFC, with every prime as `'`.
const Name *character_intern_name(NameTable *names, Span span);

#endif
