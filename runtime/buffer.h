// Bytes that are gathered for a string. A zeroed buffer is empty, and outlives any collection.
#ifndef LAMBDA_BUFFER_H
#define LAMBDA_BUFFER_H

#include "layered.h"

typedef struct {
  char *bytes;
  size_t length, capacity;
} LamBuffer;

// Where `count` more bytes are to go.
LAM_INLINE char *lam_buffer_room(LamBuffer *buffer, size_t count) {
  enum { FIRST_CAPACITY = 128 };
  if (buffer->length + count >= buffer->capacity) {
    buffer->capacity = buffer->capacity + buffer->capacity / 2 + count + FIRST_CAPACITY;
    buffer->bytes = lam_resize_array(buffer->bytes, buffer->length, buffer->capacity);
  }
  return buffer->bytes + buffer->length;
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
  const LamValue string = lam_string(buffer->bytes, buffer->length);
  lam_free_array(buffer->bytes);
  return lam_polled(string);
}

#endif
