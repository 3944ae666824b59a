// Between the compiler's texts and Jansson's values, for scripts and editors.
#ifndef SUPPORT_JSONIFY_H
#define SUPPORT_JSONIFY_H

#include "support/text.h"

#include <jansson.h>
#include <stdint.h>

// These make new values. A byte that is not UTF-8 becomes U+FFFD, and a NULL string `null`.
json_t *jsonify_bytes(const char *bytes, size_t length);
json_t *jsonify_string(const char *string);
json_t *jsonify_number(size_t number);

// Appends the value, on one line, and releases it.
void jsonify_write(Text *text, json_t *value);

// Readers of JSON count UTF-16 units. For each offset up to `length` at which a character starts,
// this gives its index in the string that `jsonify_bytes` makes.
const uint32_t *jsonify_indices(Arena *arena, const char *bytes, size_t length);

#endif
