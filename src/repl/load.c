// A file is either one expression, whose outermost `let`s become definitions, or a series of items,
// each of which is taken as if it had been typed.
#include "repl/load.h"

#include "parse/directive.h"
#include "parse/items.h"
#include "syntax/tree.h"

static const Program *open_lets(Arena *arena, const Program *program) {
  Program *opened = tree_with_term(arena, program, program->terms.items[0]);
  while (tree_has_definitions(VECTOR_LAST(&opened->terms))) {
    const Expression *let = VECTOR_POP(&opened->terms);
    Item item = {ITEM_LET, .term = tree_open_let(arena, let->kind, let->span, let->let.definitions),
                 .term_count = opened->terms.count + 1};
    tree_defined_binders(arena, let, &item.defined);
    VECTOR_PUSH(arena, &opened->items, item);
    VECTOR_PUSH(arena, &opened->terms, item.term);
    VECTOR_PUSH(arena, &opened->terms, let->let.body);
  }
  return opened;
}

static bool run_input(Session *session, const Source *source, FrontendOptions reading) {
  const Program *program = session_read(session, source, reading);
  if (program != NULL && program->dialect != DIALECT_IMP && program->items.count == 0)
    program = open_lets(session->settings->arena, program);
  return program != NULL && session_evaluate(session, program, &session->settings->evaluation);
}

static bool is_one_expression(const Source *source, FrontendOptions reading) {
  reading.is_expression = true;
  return session_can_read(source, reading);
}

// The text of the pieces from `first` up to `end`.
static const Source *excerpt(Arena *arena, const Source *source, Pieces pieces, size_t first,
                             size_t end) {
  const uint32_t start = first == 0 ? 0 : pieces.items[first].tokens.items[0].start;
  const uint32_t finish =
      end == pieces.count ? (uint32_t)source->length : pieces.items[end].tokens.items[0].start;
  return source_excerpt(arena, (Span){source, start, finish});
}

// Definitions that follow one another may name each other, and so are one input; as are types.
// That ends at a valid test, and at a name's second line, which may be one by then.
static size_t end_of_input(Arena *arena, const Source *source, Pieces pieces, size_t first,
                           FrontendOptions reading) {
  const ItemKind kind = pieces.items[first].kind;
  Map names = {0};
  size_t end = first;
  for (; end < pieces.count && pieces.items[end].kind == kind; end++) {
    const Token name = pieces.items[end].tokens.items[0];
    void **is_seen = map_place(arena, &names, source->text + name.start, name.end - name.start);
    if (kind != ITEM_DATA &&
        (kind != ITEM_DEFINITION || *is_seen != NULL ||
         is_one_expression(excerpt(arena, source, pieces, end, end + 1), reading)))
      break;
    *is_seen = arena;
  }
  return end > first ? end : first + 1;
}

static void run_series(Session *session, const Source *source, FrontendOptions reading) {
  Arena *scratch = arena_create();
  Stream stream = stream_of_source(scratch, source, reading.dialect);
  const Pieces pieces = items_split(&stream, reading.dialect);
  bool goes_on = pieces.count > 0 || run_input(session, source, reading);
  for (size_t first = 0, end; goes_on && first < pieces.count; first = end) {
    end = end_of_input(scratch, source, pieces, first, reading);
    goes_on =
        run_input(session, excerpt(session->settings->arena, source, pieces, first, end), reading);
  }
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
  if (reading.is_expression || is_one_expression(source, reading))
    run_input(session, source, reading);
  else
    run_series(session, source, reading);
  return session;
}
