// The ways into the printers.
#include "syntax/print.h"

#include "syntax/printer.h"
#include "syntax/spelling.h"

#include <string.h>

enum { BRIEF_LIMIT = 300 };

bool print_expression(Text *text, const PrintOptions *options, const Expression *expression) {
  Printer printer = printer_start(text, options);
  printer_expression(&printer, expression, (Place){0});
  return printer_finish(&printer);
}

bool print_pattern(Text *text, const PrintOptions *options, const Pattern *pattern) {
  Printer printer = printer_start(text, options);
  printer_pattern(&printer, pattern);
  return printer_finish(&printer);
}

bool print_node(Text *text, const PrintOptions *options, Node node) {
  if (node.command == NULL)
    return print_expression(text, options, node.expression);
  Printer printer = printer_start(text, options);
  printer_command(&printer, node.command, (Place){0});
  return printer_finish(&printer);
}

const char *print_briefly(Arena *arena, const Program *program, Node node) {
  PrintOptions options = print_options_for(program);
  options.limit = BRIEF_LIMIT;
  Text text = {.arena = arena};
  print_node(&text, &options, node);
  return text_string(&text);
}

PrintOptions print_options_for(const Program *program) {
  return (PrintOptions){.dialect = program->dialect, .tuple_base = program->tuple_base};
}

static void write_directive(Text *text, const Program *program) {
  const bool from_zero = program->tuple_base == 0 && program->dialect <= DIALECT_NORMAL;
  if (program->dialect != DIALECT_EAGER || from_zero)
    text_format(text, "#lang %s%s\n", spelling_of_dialect(program->dialect),
                from_zero ? " tuple-base=0" : "");
}

// A free name `import` with one argument, which on a line of its own would be read as an import.
static bool looks_like_import(const Expression *term) {
  return term->kind == EXPRESSION_APPLY && term->apply.function->kind == EXPRESSION_VARIABLE &&
         strcmp(term->apply.function->variable.name->text, "import") == 0;
}

void print_program(Text *text, const Program *program) {
  write_directive(text, program);
  print_program_body(text, program);
}

void print_program_body(Text *text, const Program *program) {
  const PrintOptions options = print_options_for(program);
  const Place place = {.breaks_lines = !program->each_line};
  Printer printer = printer_start(text, &options);
  if (program->command != NULL) {
    printer_command(&printer, program->command, place);
    text_append(text, "\n");
  }
  VECTOR_EACH (i, &program->items)
    printer_item(&printer, &program->items.items[i]);
  for (size_t i = 0; program->items.count == 0 && i < program->terms.count; i++) {
    const bool is_bracketed = looks_like_import(program->terms.items[i]);
    text_append(text, is_bracketed ? "(" : "");
    printer_expression(&printer, program->terms.items[i], place);
    text_append(text, is_bracketed ? ")\n" : "\n");
  }
}
