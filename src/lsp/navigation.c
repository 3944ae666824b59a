// Needs a cursor; leaves locations, which are read off the document's mentions.
#include "lsp/navigation.h"

#include "lsp/mention.h"
#include "lsp/place.h"
#include "lsp/survey.h"

static Span find_imported_file(const Program *program, Span cursor) {
  for (size_t i = 0; program != NULL && i < program->items.count; i++) {
    const Item *item = &program->items.items[i];
    if (item->kind == ITEM_IMPORT && source_encloses(item->span, cursor) && item->defined.count > 0)
      return (Span){item->defined.items[0]->span.source, 0, 0};
  }
  return (Span){0};
}

json_t *navigation_find_definition(Request *request) {
  const Program *program = survey_make(request).program;
  const Mention *mention = mention_at(mention_collect(request->arena, program), request->cursor);
  const Span place =
      mention != NULL ? mention->definition : find_imported_file(program, request->cursor);
  return place.source == NULL ? json_null() : place_location(request, place);
}

json_t *navigation_list_references(Request *request) {
  const Mentions mentions = mention_collect(request->arena, survey_make(request).program);
  const Mention *chosen = mention_at(mentions, request->cursor);
  if (chosen == NULL)
    return json_null();
  const bool wants_definition = json_is_true(
      json_object_get(json_object_get(request->parameters, "context"), "includeDeclaration"));
  json_t *locations = json_array();
  const Source *home = chosen->definition.source;
  if (wants_definition && home != NULL && home != chosen->span.source)
    json_array_append_new(locations, place_location(request, chosen->definition));
  VECTOR_EACH (i, &mentions) {
    const Mention *mention = &mentions.items[i];
    if (mention_same(mention, chosen) && (wants_definition || !mention_defines(mention)))
      json_array_append_new(locations, place_location(request, mention->span));
  }
  return locations;
}
