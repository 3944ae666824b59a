// The files that are open in the editor, with their text as it is there.
#ifndef LSP_DOCUMENTS_H
#define LSP_DOCUMENTS_H

#include "support/jsonify.h"
#include "support/source.h"

typedef struct Document Document;

struct Document {
  Arena *arena; // its own, which goes when the text changes
  const char *uri;
  json_int_t version;
  const Source *source;
  uint32_t mark_count; // of byte-order marks, which the source lacks and the editor counts
  Document *next;
};

// A zeroed one has none.
typedef struct {
  Document *first;
} Documents;

// Opens the document, or replaces it. `text` is a string.
const Document *documents_store(Documents *documents, const char *uri, json_int_t version,
                                const json_t *text);

// NULL if it is not open.
const Document *documents_find(Documents *documents, const char *uri);

void documents_close(Documents *documents, const char *uri);

#endif
