// One question about one document. All that is made for the answer goes with its arena.
#ifndef LSP_REQUEST_H
#define LSP_REQUEST_H

#include "lsp/documents.h"
#include "lsp/settings.h"

typedef struct {
  Arena *arena;
  const ServerSettings *settings;
  const Document *document;
  const json_t *parameters;
  Span cursor;         // empty, at the position that the parameters give, if any
  Map indices;         // for place.c: from a source to its `jsonify_indices`
  const char *refusal; // why there is no answer
} Request;

// Gives a new value; or NULL, having refused.
typedef json_t *Answer(Request *request);

// Returns NULL.
json_t *request_refuse(Request *request, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif
