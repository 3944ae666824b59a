// Needs a resolved program; leaves digits. Recursion goes through Curry's fixed-point combinator.
//
// An abstraction is 00 and its body, an application 01 and its two parts, and a variable a 1 for
// each binder out to its own, and then 0.
//
//   \f x. f x    =>    00 00 01 110 10
#include "nameless/digits.h"

#include "nameless/graph.h"
#include "syntax/prune.h"
#include "syntax/tree.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

// The application of `\f. (\x. x x) (\x. f (x x))` to an abstraction.
static const char fixed_point[] = "01"
                                  "00"
                                  "01"
                                  "00011010"
                                  "0001110011010"
                                  "00";

typedef struct {
  Text text;
  const Expression *free_name; // the first
  bool is_too_long;
} Writer;

static void write_digits(Writer *writer, const char *digits, size_t times) {
  const size_t length = strlen(digits);
  writer->is_too_long |= times > (SOURCE_SIZE_LIMIT - writer->text.length) / length;
  for (size_t i = 0; i < times && !writer->is_too_long; i++)
    text_append_bytes(&writer->text, digits, length);
}

static void write_node(Writer *writer, const Subterm *node) {
  static const char *const openings[] = {
      [SUBTERM_LAMBDA] = "00", [SUBTERM_FIX] = fixed_point, [SUBTERM_APPLY] = "01"};
  if (node->kind == SUBTERM_VARIABLE) {
    write_digits(writer, "1", node->number + 1);
    write_digits(writer, "0", 1);
  } else if (node->kind == SUBTERM_NUMERAL) { // \f x. f (f (... x))
    write_digits(writer, "00", 2);
    write_digits(writer, "01110", strtoull(node->text, NULL, 10));
    write_digits(writer, "10", 1);
  } else if (node->kind == SUBTERM_FREE_NAME) {
    writer->free_name = writer->free_name != NULL ? writer->free_name : node->origin;
  } else {
    write_digits(writer, openings[node->kind], 1);
    for (size_t i = 0; i < 2 && node->parts[i] != NULL; i++)
      write_node(writer, node->parts[i]);
  }
}

static const Expression *enclosed(Arena *arena, const Program *program) {
  Expressions terms =
      prune_before(arena, program->terms, (Expression *)tree_last_expression(program));
  Expression *whole = VECTOR_POP(&terms);
  while (terms.count > 0) {
    Expression *let = tree_copy_node(arena, VECTOR_POP(&terms));
    let->let.body = whole;
    whole = let;
  }
  return whole;
}

static void write_term(Writer *writer, const Expression *term) {
  NamelessGraph graph = nameless_create(arena_create(), false);
  write_node(writer, nameless_add(&graph, term, &(Binders){0}));
  write_digits(writer, "\n", 1);
  arena_destroy(graph.arena);
}

Text digits_write(Arena *arena, const Program *program, Diagnostics *diagnostics) {
  Writer writer = {.text.arena = arena};
  for (size_t i = 0; program->each_line && i < program->terms.count; i++)
    write_term(&writer, program->terms.items[i]);
  if (!program->each_line)
    write_term(&writer, enclosed(arena, program));
  if (writer.free_name != NULL)
    diagnostic_report(diagnostics, SEVERITY_ERROR, writer.free_name->span,
                      "only a closed term can be written in binary, but this name is free");
  else if (writer.is_too_long)
    diagnostic_report(diagnostics, SEVERITY_ERROR, (Span){0},
                      "the term is too long in binary: the limit is %d MiB",
                      SOURCE_SIZE_LIMIT >> 20);
  return writer.text;
}

Text digits_pack(Text digits) {
  Text bytes = {.arena = digits.arena};
  const size_t count = strspn(text_string(&digits), "01");
  for (size_t first = 0; first < count; first += CHAR_BIT) {
    unsigned byte = 0;
    for (size_t i = first; i < first + CHAR_BIT; i++)
      byte = 2 * byte + (i < count && digits.bytes[i] == '1');
    text_append_bytes(&bytes, &(char){(char)byte}, 1);
  }
  return bytes;
}
