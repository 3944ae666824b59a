// A list, since an editor has few files open.
#include "lsp/documents.h"

#include "lsp/uri.h"

#include <string.h>

static Document **place_of(Documents *documents, const char *uri) {
  Document **place = &documents->first;
  while (*place != NULL && strcmp((*place)->uri, uri) != 0)
    place = &(*place)->next;
  return place;
}

static uint32_t count_marks(const char *text) {
  static const char mark[] = "\uFEFF";
  uint32_t count = 0;
  for (; strncmp(text, mark, strlen(mark)) == 0; text += strlen(mark))
    count++;
  return count;
}

const Document *documents_store(Documents *documents, const char *uri, json_int_t version,
                                const json_t *text) {
  documents_close(documents, uri);
  Arena *arena = arena_create();
  const char *bytes = json_string_value(text);
  Document *document = ARENA_NEW(arena, Document);
  *document = (Document){
      .arena = arena,
      .uri = arena_copy_text(arena, uri, strlen(uri)),
      .version = version,
      .source = source_create(arena, uri_to_path(arena, uri), bytes, json_string_length(text)),
      .mark_count = count_marks(bytes),
      .next = documents->first};
  documents->first = document;
  return document;
}

const Document *documents_find(Documents *documents, const char *uri) {
  return *place_of(documents, uri);
}

void documents_close(Documents *documents, const char *uri) {
  Document **place = place_of(documents, uri);
  Document *document = *place;
  if (document != NULL) {
    *place = document->next;
    arena_destroy(document->arena);
  }
}
