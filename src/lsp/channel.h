// The messages of the Language Server Protocol, as they pass on standard input and output.
#ifndef LSP_CHANNEL_H
#define LSP_CHANNEL_H

#include "support/jsonify.h"

#include <stdbool.h>

// False at the end of the input. `message` is a new value, or NULL if what came was not JSON.
bool channel_receive(Arena *arena, json_t **message);

// Releases the message. False if it could not be written.
bool channel_send(Arena *arena, json_t *message);

#endif
