// The renaming is made in a copy of the text, which is then read. So the resolver is the judge of
// capture, and also of the names that change how a file is read, such as `mod` and `data`.
//
// In `\x. \y. x`, renaming `x` to `y` gives `\y. \y. y`. There the last name has another binder
// than it had, so this is refused.
#include "lsp/renaming.h"

#include "lsp/mention.h"
#include "lsp/place.h"
#include "lsp/survey.h"
#include "parse/tokenize.h"
#include "resolve/frontend.h"
#include "syntax/spelling.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  Request *request;
  const Program *program;
  Mentions mentions;
  const Mention *chosen;
  const char *name, *quoted; // the new one
} Renaming;

// An editor opens such a file to show a definition.
static bool is_in_library(const Request *request) {
  char library[PATH_MAX];
  char path[PATH_MAX];
  const char *folder = request->settings->reading.library;
  return folder != NULL && realpath(folder, library) != NULL &&
         realpath(request->document->source->path, path) != NULL &&
         strncmp(path, library, strlen(library)) == 0 && path[strlen(library)] == '/';
}

static void check_origin(Request *request, const Mention *chosen) {
  const char *quoted = diagnostic_quote(request->arena, chosen->name->text);
  const Source *home = chosen->definition.source;
  if (home == NULL)
    request_refuse(request, "%s is free, so it cannot be renamed", quoted);
  else if (home->is_library || is_in_library(request))
    request_refuse(request, "%s belongs to the library, so it cannot be renamed", quoted);
  else if (home != chosen->span.source)
    request_refuse(request, "%s is defined in '%s', and a renaming changes only one file", quoted,
                   home->path);
}

// False after refusing.
static bool choose(Renaming *renaming) {
  Request *request = renaming->request;
  const Survey survey = survey_make(request);
  renaming->program = survey.program;
  renaming->mentions = mention_collect(request->arena, survey.program);
  renaming->chosen = mention_at(renaming->mentions, request->cursor);
  if (!survey.is_valid)
    request_refuse(request,
                   "the file has errors, which may hide uses of the name; mend them first");
  else if (renaming->chosen == NULL)
    request_refuse(request, "only a name that the program defines can be renamed");
  else
    check_origin(request, renaming->chosen);
  return renaming->chosen != NULL && request->refusal == NULL;
}

json_t *renaming_prepare(Request *request) {
  Renaming renaming = {.request = request};
  return choose(&renaming) ? place_range(request, renaming.chosen->span) : NULL;
}

static bool check_spelling(const Renaming *renaming) {
  Request *request = renaming->request;
  const Dialect dialect = renaming->program->dialect;
  const TokenKind kind = tokenize_word(request->arena, renaming->name, dialect);
  if (kind == TOKEN_NAME)
    return true;
  const bool is_reserved =
      tokenize_word(request->arena, arena_format(request->arena, "%s_", renaming->name), dialect) ==
      TOKEN_NAME;
  request_refuse(request, "%s is %s in %s", renaming->quoted,
                 is_reserved ? "a keyword" : "not a name", spelling_of_dialect(dialect));
  return false;
}

static const Source *rewrite(const Renaming *renaming) {
  const Source *source = renaming->program->source;
  Text text = {.arena = renaming->request->arena};
  uint32_t done = 0;
  VECTOR_EACH (i, &renaming->mentions) {
    const Mention *mention = &renaming->mentions.items[i];
    if (!mention_same(mention, renaming->chosen))
      continue;
    text_append_bytes(&text, source->text + done, mention->span.start - done);
    text_append(&text, renaming->name);
    done = mention->span.end;
  }
  text_append_bytes(&text, source->text + done, source->length - done);
  return source_create(text.arena, source->path, text_string(&text), text.length);
}

// Whether two mentions, one from each text, stand for the same. Those that define are matched by
// their places in the two lists.
static bool correspond(const Map *partners, const Mention *old, const Mention *new) {
  const Source *home = old->definition.source;
  if (home == old->span.source) {
    const Mention *partner = map_find(partners, &old->definition, sizeof(Span));
    return partner != NULL && mention_same(partner, new) && mention_defines(partner);
  }
  return new->definition.source != new->span.source &&
         (home == NULL) == (new->definition.source == NULL) &&
         strcmp(old->name->text, new->name->text) == 0;
}

// The first of the old mentions that would stand for something else, or NULL.
static const Mention *find_changed(Arena *arena, Mentions old, Mentions new) {
  Map partners = {0};
  VECTOR_EACH (i, &old)
    if (mention_defines(&old.items[i]))
      *map_place(arena, &partners, &old.items[i].span, sizeof(Span)) = &new.items[i];
  VECTOR_EACH (i, &old)
    if (!correspond(&partners, &old.items[i], &new.items[i]))
      return &old.items[i];
  return NULL;
}

static const char *first_error(Messages messages) {
  size_t index = 0;
  while (messages.all.items[index].severity != SEVERITY_ERROR)
    index++;
  return messages.all.items[index].text;
}

static void check_capture(const Renaming *renaming, const Program *renamed) {
  Request *request = renaming->request;
  const Mentions mentions = mention_collect(request->arena, renamed);
  if (mentions.count != renaming->mentions.count) {
    request_refuse(request, "%s would capture a word that has a meaning of its own here",
                   renaming->quoted);
    return;
  }
  const Mention *changed = find_changed(request->arena, renaming->mentions, mentions);
  if (changed != NULL)
    request_refuse(request, "%s would capture the %s on line %u", renaming->quoted,
                   diagnostic_quote(request->arena, changed->name->text),
                   source_position(changed->span).line);
}

static bool check_meaning(const Renaming *renaming) {
  Request *request = renaming->request;
  Messages messages = {.arena = request->arena};
  const Program *renamed =
      frontend_read(request->arena, rewrite(renaming), &request->settings->reading,
                    &(Diagnostics){.kept = &messages});
  if (renamed == NULL)
    request_refuse(request, "%s would make an error: %s", renaming->quoted, first_error(messages));
  else
    check_capture(renaming, renamed);
  return request->refusal == NULL;
}

json_t *renaming_perform(Request *request) {
  const char *name = json_string_value(json_object_get(request->parameters, "newName"));
  if (name == NULL)
    return request_refuse(request, "the request has no new name");
  Renaming renaming = {request, .name = name, .quoted = diagnostic_quote(request->arena, name)};
  if (!choose(&renaming) || !check_spelling(&renaming) || !check_meaning(&renaming))
    return NULL;
  json_t *edits = json_array();
  VECTOR_EACH (i, &renaming.mentions)
    if (mention_same(&renaming.mentions.items[i], renaming.chosen))
      json_array_append_new(edits,
                            place_edit(request, (Fix){renaming.mentions.items[i].span, name}));
  return place_changes(request, edits);
}
