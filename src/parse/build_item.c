// The actions that build items and their parts, and so end a parse.
#include "parse/build.h"
#include "parse/literal.h"
#include "parse/slip.h"
#include "syntax/spelling.h"
#include "syntax/tree.h"

void build_term(Parser *parser, Expression *term) {
  VECTOR_PUSH(parser->arena, &parser->program->terms, term);
}

void build_item(Parser *parser, Item item) {
  VECTOR_PUSH(parser->arena, &parser->program->items, item);
}

void build_let_item(Parser *parser, ExpressionKind kind, Span span, Definitions definitions) {
  build_item(parser,
             (Item){ITEM_LET, span, .term = tree_open_let(parser->arena, kind, span, definitions)});
}

void build_definition_item(Parser *parser, Span span, Definition definition) {
  Definitions alone = {0};
  VECTOR_PUSH(parser->arena, &alone, definition);
  build_let_item(parser, EXPRESSION_LET, span, alone);
  VECTOR_LAST(&parser->program->items).kind = ITEM_DEFINITION;
}

void build_import(Parser *parser, Span span, Span name, bool is_path) {
  Import import = {name, .is_path = is_path};
  if (is_path) {
    import.name = literal_string(parser, name);
  } else {
    const Name *word = parser_name(parser, name);
    import.name = (String){word->text, word->length};
  }
  build_item(parser, (Item){ITEM_IMPORT, span, .import = import});
}

Constructor *build_constructor(Parser *parser, Span name, Annotations fields) {
  Constructor *constructor = ARENA_NEW(parser->arena, Constructor);
  *constructor = (Constructor){build_binder(parser, name, NULL), .fields = fields};
  constructor->binder->constructor = constructor;
  return constructor;
}

void build_data(Parser *parser, Span span, Span name, Annotations parameters,
                Constructors constructors) {
  DataType *type = ARENA_NEW(parser->arena, DataType);
  *type = (DataType){parser_name(parser, name), name, parameters, constructors};
  VECTOR_EACH (i, &constructors)
    constructors.items[i]->type = type;
  build_item(parser, (Item){ITEM_DATA, span, .type = type});
}

Reduction *build_reduction(Parser *parser, Span word, Span name, Expression *first) {
  Reduction *reduction = ARENA_NEW(parser->arena, Reduction);
  *reduction =
      (Reduction){parser_name(parser, name), name, source_spells(word, "eval"), .first = first};
  return reduction;
}

static bool read_arrow(WrittenStep *step) {
  const Span span = step->span;
  for (unsigned i = 0; i < ARROW_COUNT * FORM_COUNT; i++) {
    char letters[sizeof "n*:s"];
    step->arrow = (Arrow)(i / FORM_COUNT);
    step->form = (NormalForm)(i % FORM_COUNT);
    snprintf(letters, sizeof letters, "%s%s", spelling_of_arrow(step->arrow),
             spelling_of_form(step->form));
    if (source_spells((Span){span.source, span.start + 1, span.end - 1}, letters))
      return !step->is_mirrored || step->form == FORM_ANY;
  }
  return false;
}

void build_step(Parser *parser, Reduction *reduction, Span arrow, Expression *term) {
  WrittenStep step = {arrow, .is_mirrored = arrow.source->text[arrow.start] == '<', .term = term};
  if (!read_arrow(&step))
    parser_report(parser, SEVERITY_ERROR, arrow, SLIP_STEP);
  VECTOR_PUSH(parser->arena, &reduction->steps, step);
}
