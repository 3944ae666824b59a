// Prints with the fewest brackets that `->` allows; an argument that is itself applied has them
// too.
#include "types/show.h"

#include "support/text.h"

enum { LETTER_COUNT = 'z' - 'a' + 1 };

typedef struct {
  TypeNamer *namer;
  Text text;
  size_t limit;
} Writer;

static void write_type(Writer *writer, Type *type);

const char *show_name(const Type *type) {
  static const char *const names[] = {
      [TYPE_INT] = "int", [TYPE_BOOL] = "bool", [TYPE_STRING] = "string", [TYPE_REFERENCE] = "ref"};
  if (type->kind == TYPE_DATA)
    return type->data->name->text;
  return names[type->kind] != NULL ? names[type->kind] : "";
}

static void write_token(Writer *writer, const char *token) {
  if (writer->text.length < writer->limit)
    text_append(&writer->text, token);
  else
    writer->namer->was_cut = true;
}

static void write_numbered(Writer *writer, const Type *variable) {
  Arena *arena = writer->namer->arena;
  Map *numbers = writer->namer->numbers;
  if (map_get(numbers, variable) == NULL)
    map_set(arena, numbers, variable, arena_format(arena, "'t%zu", numbers->count + 1));
  text_append(&writer->text, map_get(numbers, variable));
}

static void write_variable(Writer *writer, Type *variable) {
  TypeNamer *namer = writer->namer;
  if (namer->numbers != NULL) {
    write_numbered(writer, variable);
    return;
  }
  if (variable->walk != namer->walk) {
    variable->walk = namer->walk;
    variable->number = namer->variable_count++;
  }
  text_format(&writer->text, "'%c", 'a' + (int)(variable->number % LETTER_COUNT));
  if (variable->number >= LETTER_COUNT)
    text_format(&writer->text, "%zu", variable->number / LETTER_COUNT);
}

static void write_operand(Writer *writer, Type *type, bool bracketed) {
  if (bracketed)
    write_token(writer, "(");
  write_type(writer, type);
  if (bracketed)
    write_token(writer, ")");
}

static void write_tuple(Writer *writer, const Type *tuple) {
  write_token(writer, "(");
  for (size_t i = 0; i < tuple->part_count && !writer->namer->was_cut; i++) {
    if (i > 0)
      write_token(writer, ", ");
    write_type(writer, tuple->parts[i]);
  }
  write_token(writer, tuple->part_count == 1 ? ",)" : ")");
}

static void write_named(Writer *writer, const Type *type) {
  write_token(writer, show_name(type));
  for (size_t i = 0; i < type->part_count && !writer->namer->was_cut; i++) {
    Type *argument = type_find(type->parts[i]);
    write_token(writer, " ");
    write_operand(writer, argument,
                  argument->part_count > 0 && argument->kind != TYPE_TUPLE &&
                      argument->kind != TYPE_LIST);
  }
}

static void write_type(Writer *writer, Type *type) {
  if (writer->text.length >= writer->limit) {
    writer->namer->was_cut = true;
    return;
  }
  type = type_find(type);
  switch (type->kind) {
  case TYPE_VARIABLE:
    write_variable(writer, type);
    break;
  case TYPE_FUNCTION:
    write_operand(writer, type->parts[0], type_find(type->parts[0])->kind == TYPE_FUNCTION);
    write_token(writer, " -> ");
    write_type(writer, type->parts[1]);
    break;
  case TYPE_TUPLE:
    write_tuple(writer, type);
    break;
  case TYPE_LIST:
    write_token(writer, "[");
    write_type(writer, type->parts[0]);
    write_token(writer, "]");
    break;
  case TYPE_INT:
  case TYPE_BOOL:
  case TYPE_STRING:
  case TYPE_REFERENCE:
  case TYPE_DATA:
    write_named(writer, type);
    break;
  }
}

TypeNamer show_begin(TypeStore *store) {
  return (TypeNamer){.arena = store->arena, .walk = ++store->walk};
}

const char *show_type(TypeNamer *namer, Type *type, size_t limit) {
  Writer writer = {namer, {.arena = namer->arena}, limit};
  namer->was_cut = false;
  write_type(&writer, type);
  if (namer->was_cut)
    text_append(&writer.text, "...");
  return text_string(&writer.text);
}

void show_origin(const TypeStore *store, TypeNamer *namer, Type *type) {
  diagnostic_report(store->diagnostics, SEVERITY_NOTE, *type->origin, "%s comes from here",
                    show_type(namer, type, SHOW_LINE));
}
