// JSON for a script in a page. It is the only way by which users' text gets there.
#ifndef PAGE_JSON_H
#define PAGE_JSON_H

#include "support/text.h"

#include <stdint.h>

// Each of these writes the comma that is due before it. A bracket is one of `[{` or `]}`.
void json_open(Text *json, char bracket);
void json_close(Text *json, char bracket);
void json_key(Text *json, const char *key);
void json_number(Text *json, size_t number);
void json_null(Text *json);

// Documents are parted by line ends, and none holds one.
void json_next_document(Text *json);

// The result holds no `<`, so it cannot end its element. A byte that is not UTF-8 becomes U+FFFD.
void json_bytes(Text *json, const char *bytes, size_t length);

// NULL is `null`.
void json_string(Text *json, const char *string);

// A script counts UTF-16 units. For each offset up to `length` at which a character starts, this
// gives its index in the string that `json_bytes` writes.
const uint32_t *json_indices(Arena *arena, const char *bytes, size_t length);

#endif
