// A file is either one expression, whose outermost `let`s become definitions, or a series of items,
// each of which is taken as if it had been typed.
//
//   let a = 1 in let b = 2 in a + b     is taken as     let a = 1
//                                                       let b = 2
//                                                       a + b
#include "repl/load.h"

#include "parse/character.h"
#include "parse/directive.h"
#include "parse/items.h"
#include "syntax/tree.h"
#include "system/output.h"

#include <sys/stat.h>

static bool run_input(Session *session, const Source *source, FrontendOptions reading) {
  const Program *program = session_read(session, source, reading);
  if (program != NULL && program->dialect != DIALECT_IMP && program->items.count == 0)
    program = tree_with_open_lets(session->settings->arena, program);
  return program != NULL && session_evaluate(session, program, &session->settings->evaluation);
}

static bool is_one_expression(const Source *source, FrontendOptions reading) {
  reading.is_expression = true;
  return session_can_read(source, reading);
}

typedef struct {
  Arena *arena;
  Session *session;
  const Source *source;
  FrontendOptions reading;
  Pieces pieces;
  size_t first_binder; // the index of the first that this loading makes
} Loader;

// The text of the pieces from `first` up to `end`.
static const Source *excerpt(Arena *arena, const Loader *loader, size_t first, size_t end) {
  const Piece *pieces = loader->pieces.items;
  const uint32_t start = first == 0 ? 0 : pieces[first].tokens.items[0].start;
  const uint32_t finish = end == loader->pieces.count ? (uint32_t)loader->source->length
                                                      : pieces[end].tokens.items[0].start;
  return source_excerpt(arena, (Span){loader->source, start, finish});
}

static const Name *first_name(const Loader *loader, size_t index) {
  const Token *token = loader->pieces.items[index].tokens.items;
  while (token->kind == TOKEN_OPEN_ROUND)
    token++;
  return character_intern_name(loader->session->scope.names, token_span(loader->source, *token));
}

static bool are_one_file(const Source *one, const Source *other) {
  struct stat first;
  struct stat second;
  return stat(one->path, &first) == 0 && stat(other->path, &second) == 0 &&
         output_is_same_file(&first, &second);
}

// Whether the piece defines what an earlier loading of the same file did. That makes it no test.
static bool defines_again(const Loader *loader, size_t index) {
  if (index == loader->pieces.count || loader->pieces.items[index].kind != ITEM_DEFINITION)
    return false;
  const Binder *binder = frontend_find(&loader->session->scope, first_name(loader, index));
  return binder != NULL && binder->index < loader->first_binder &&
         are_one_file(binder->span.source, loader->source);
}

static bool is_definition(const Loader *loader, size_t index) {
  return loader->pieces.items[index].kind == ITEM_DEFINITION &&
         (defines_again(loader, index) ||
          !is_one_expression(excerpt(loader->arena, loader, index, index + 1), loader->reading));
}

static size_t end_of_types(const Loader *loader, size_t first) {
  size_t end = first;
  while (end < loader->pieces.count && loader->pieces.items[end].kind == ITEM_DATA)
    end++;
  return end;
}

// They end at a valid test, and at a name's second line, which may be one by then.
static size_t end_of_definitions(const Loader *loader, size_t first) {
  Map names = {0};
  size_t end = first;
  for (; end < loader->pieces.count && is_definition(loader, end); end++) {
    const Name *name = first_name(loader, end);
    if (map_get(&names, name) != NULL)
      break;
    map_set(loader->arena, &names, name, name);
  }
  return end;
}

// Definitions that follow one another may name each other, and so are one input; as are types. Any
// other piece is an input by itself.
static void run_series(const Loader *loader) {
  Session *session = loader->session;
  bool goes_on = true;
  for (size_t first = 0, end; goes_on && first < loader->pieces.count; first = end) {
    end = loader->pieces.items[first].kind == ITEM_DATA ? end_of_types(loader, first)
                                                        : end_of_definitions(loader, first);
    FrontendOptions reading = loader->reading;
    reading.has_items = end > first;
    if (!reading.has_items)
      end = first + 1;
    goes_on = run_input(session, excerpt(session->settings->arena, loader, first, end), reading);
  }
}

static void load_text(Session *session, const Source *source, FrontendOptions reading) {
  Arena *scratch = arena_create();
  Stream stream = stream_of_source(scratch, source, reading.dialect);
  const Loader loader = {scratch,
                         session,
                         source,
                         reading,
                         items_split(&stream, reading.dialect),
                         session->scope.binder_count};
  if (loader.pieces.count == 0 ||
      (!defines_again(&loader, 0) && is_one_expression(source, reading)))
    run_input(session, source, reading);
  else
    run_series(&loader);
  arena_destroy(scratch);
}

Session *repl_load(Session *sessions, Session *current, const Source *source) {
  FrontendOptions reading = current->reading;
  reading.has_dialect = false;
  const Heading heading = directive_peek(source, &reading);
  const bool names_dialect = heading.has_line || heading.dialect != DIALECT_EAGER;
  Session *session = names_dialect ? &sessions[heading.dialect] : current;

  reading = session->reading;
  reading.has_tuple_base = true;
  reading.tuple_base = heading.tuple_base;
  reading.has_letters = heading.has_letters;
  if (reading.is_expression || source_format(source->path) != SOURCE_TEXT)
    run_input(session, source, reading);
  else
    load_text(session, source, reading);
  return session;
}
