// The actions that end the parse of an item.
#include "parse/build.h"
#include "parse/character.h"
#include "parse/literal.h"
#include "syntax/tree.h"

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
    const Name *word = character_intern_name(parser->program->names, name);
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
  *type = (DataType){character_intern_name(parser->program->names, name), name, parameters,
                     constructors};
  VECTOR_EACH (i, &constructors)
    constructors.items[i]->type = type;
  build_item(parser, (Item){ITEM_DATA, span, .type = type});
}
