// Bytes that are gathered for a string. A zeroed buffer is empty, and outlives any collection.
#ifndef LAMBDA_BUFFER_H
#define LAMBDA_BUFFER_H

#include "layered.h"

// A short text stays in `first`.
typedef struct {
  char *array; // or NULL
  size_t length, capacity;
  char first[96];
} LamBuffer;

LAM_INLINE char *lam_buffer_bytes(LamBuffer *buffer) {
  return buffer->array != NULL ? buffer->array : buffer->first;
}

// Where `count` more bytes are to go.
LAM_INLINE char *lam_buffer_room(LamBuffer *buffer, size_t count) {
  const size_t needed = buffer->length + count;
  if (needed > sizeof buffer->first && needed > buffer->capacity) {
    const bool is_first = buffer->array == NULL;
    buffer->capacity = needed + needed / 2;
    buffer->array =
        lam_resize_array(buffer->array, is_first ? 0 : buffer->length, buffer->capacity);
    if (is_first)
      memcpy(buffer->array, buffer->first, buffer->length);
  }
  return lam_buffer_bytes(buffer) + buffer->length;
}

LAM_INLINE void lam_buffer_add(LamBuffer *buffer, const char *bytes, size_t length) {
  memcpy(lam_buffer_room(buffer, length), bytes, length);
  buffer->length += length;
}

LAM_INLINE void lam_buffer_add_character(LamBuffer *buffer, uint32_t character) {
  char *room = lam_buffer_room(buffer, LAM_LONGEST_CHARACTER);
  buffer->length += lam_encode(character, room);
}

// Frees the buffer, and may collect.
LAM_INLINE LamValue lam_buffer_finish(LamBuffer *buffer) {
  const LamValue string = lam_string(lam_buffer_bytes(buffer), buffer->length);
  if (buffer->array != NULL)
    lam_free_array(buffer->array);
  return lam_polled(string);
}

#endif
