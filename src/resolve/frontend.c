// A text is one expression if it can be, and else items. If it is neither, this chooses which
// reading's messages to give.
//
//   f x = x + 1      As one expression, this is the test `f x = x + 1 f 2`, where `f` and `x` are
//   f 2              unbound. So it is read again, as a definition and an expression.
#include "resolve/frontend.h"

#include "parse/scanner.h"
#include "resolve/guess.h"
#include "syntax/tree.h"

static bool is_valid(const Reading *reading) {
  return reading->parse.status == PARSE_DONE && reading->held.error_count == 0;
}

static bool has_declaration(const Program *program) {
  VECTOR_EACH (i, &program->items)
    if (program->items.items[i].kind != ITEM_EXPRESSION)
      return true;
  return false;
}

static bool were_items_meant(const Reading *expression, const Reading *items) {
  if (items->parse.status == PARSE_OTHER_FORM)
    return false;
  return is_valid(items) || items->parse.starts_by_declaring ||
         expression->parse.status != PARSE_DONE ||
         (items->parse.status == PARSE_DONE && has_declaration(items->program));
}

// Where names may be free, definitions also read as a test. A lone `x = e` is taken for one.
static bool are_plainly_items(const Program *program) {
  const Item *first = &program->items.items[0];
  return has_declaration(program) && (program->items.count > 1 || first->kind != ITEM_DEFINITION ||
                                      tree_is_function(&first->term->let.definitions.items[0]));
}

Reading frontend_choose_reading(Arena *arena, const Source *source, const FrontendOptions *options,
                                const Diagnostics *diagnostics) {
  if (options->is_expression)
    return reading_make(arena, source, TEXT_EXPRESSION, options, diagnostics);
  if (options->has_items)
    return reading_make(arena, source, TEXT_ITEMS, options, diagnostics);
  const Reading expression =
      reading_make(arena, source, TEXT_UNANNOUNCED_EXPRESSION, options, diagnostics);
  if ((is_valid(&expression) && !expression.has_free) || expression.too_deep)
    return expression;
  const Reading items = reading_make(arena, source, TEXT_SEVERAL_ITEMS, options, diagnostics);
  if (is_valid(&expression))
    return is_valid(&items) && are_plainly_items(items.program) ? items : expression;
  return were_items_meant(&expression, &items) ? items : expression;
}

Program *frontend_read(Arena *arena, const Source *source, const FrontendOptions *options,
                       Diagnostics *diagnostics) {
  const Reading reading = frontend_choose_reading(arena, source, options, diagnostics);
  if (options->unfinished != NULL)
    *options->unfinished = reading.is_unfinished;
  diagnostic_pass_on(diagnostics, &reading.held);
  if (reading.held.error_count > 0 && !reading.too_deep && !options->has_dialect &&
      !reading.parse.starts_by_declaring && !reading.program->has_directive &&
      reading.program->dialect == DIALECT_EAGER)
    guess_dialect(&reading, diagnostics);
  return is_valid(&reading) ? reading.program : NULL;
}

bool frontend_is_blank(const Source *source) {
  Arena *scratch = arena_create();
  Scanner *scanner = scanner_create(scratch, source);
  const bool has_directive = scanner_read_directive(scanner).count > 0;
  scanner_begin(scanner, DIALECT_EAGER);
  const bool is_blank = !has_directive && scanner_next(scanner).kind == TOKEN_FINISH;
  arena_destroy(scratch);
  return is_blank;
}
