// Needs two programs; prints whether they are equal, and if not, where they first differ.
#include "driver/comparison.h"

#include "driver/load.h"
#include "driver/marking.h"
#include "driver/terms.h"
#include "eval/form.h"
#include "syntax/equal.h"
#include "syntax/print.h"
#include "syntax/spelling.h"
#include "syntax/tree.h"

#include <inttypes.h>
#include <string.h>

// The normal forms of all its expressions, as one tree.
static LamStatus normalize(Invocation *invocation, const Program *program, Node *tree) {
  const FormSearch search = {marking_step_limit(invocation),
                             invocation->settings[OPTION_UP_TO].number == UP_TO_ETA};
  Program forms = {.source = program->source};
  program = load_enclose(invocation, program);
  VECTOR_EACH (i, &program->terms) {
    Expression *term = program->terms.items[i];
    if (tree_is_open(term))
      continue;
    VECTOR_PUSH(invocation->arena, &forms.terms,
                form_find(invocation->arena, program, term, search));
    if (VECTOR_LAST(&forms.terms) == NULL) {
      diagnostic_report(&invocation->diagnostics, SEVERITY_ERROR, term->span,
                        "out of steps: no normal form of a million nodes or fewer after %" PRIu64
                        "; to allow more, raise --steps",
                        search.step_limit);
      return LAM_STATUS_EXHAUSTED;
    }
  }
  if (forms.terms.count == 0)
    return terms_refuse_at(invocation, VECTOR_LAST(&program->items).span,
                           "there is nothing to reduce: add an expression after this last item");
  *tree = node_of_program(invocation->arena, &forms);
  return STATUS_OK;
}

// A normal form has no place in a source, so it is shown whole.
static void show_difference(Arena *arena, Diagnostics *findings, const Program *program, Node tree,
                            Node place, bool is_first) {
  const char *text = diagnostic_quote(arena, print_briefly(arena, program, place));
  if (node_span(place).source != NULL)
    diagnostic_report(findings, SEVERITY_NOTE, node_span(place),
                      is_first ? "the first has %s" : "where the second has %s", text);
  else
    fprintf(findings->stream, "%s: the %s normal form has %s in: %s\n", program->source->path,
            is_first ? "first" : "second", text, print_briefly(arena, program, tree));
}

static LamStatus load_both(Invocation *invocation, const Program *programs[2]) {
  const Operand *operands = invocation->operands.items;
  const size_t first =
      operands[0].file == NULL && operands[1].file != NULL; // a file sets the dialect
  LamStatus status = terms_load(invocation, operands[first], NULL, false, &programs[first]);
  if (status == STATUS_OK)
    status =
        terms_load(invocation, operands[1 - first], programs[first], false, &programs[1 - first]);
  if (status == STATUS_OK && programs[0]->dialect != programs[1]->dialect)
    return invocation_fail(
        invocation, LAM_STATUS_USAGE, "one program is in '%s', and the other in '%s'",
        spelling_of_dialect(programs[0]->dialect), spelling_of_dialect(programs[1]->dialect));
  return status;
}

// What the trees leave out: the program's types and imports, as they are printed.
static const char *print_declarations(Arena *arena, const Program *program) {
  Program declarations = {program->source, program->names, program->dialect,
                          .tuple_base = program->tuple_base};
  VECTOR_EACH (i, &program->items)
    if (!tree_has_term(&program->items.items[i]))
      VECTOR_PUSH(arena, &declarations.items, program->items.items[i]);
  Text text = {.arena = arena};
  if (declarations.items.count > 0)
    print_program_body(&text, &declarations);
  return text_string(&text);
}

static LamStatus print_difference(Invocation *invocation, const Program *const programs[2],
                                  const Node trees[2], const Comparison *comparison) {
  Arena *arena = invocation->arena;
  HeldMessages findings;
  marking_begin(invocation, &findings);
  fputs("false\n", findings.diagnostics.stream);
  for (size_t i = 0; i < 2; i++)
    show_difference(arena, &findings.diagnostics, programs[i], trees[i], comparison->differing[i],
                    i == 0);
  if (equal_nodes(&(Comparison){arena, .by_spelling = true}, comparison->differing[0],
                  comparison->differing[1]))
    fputs("these are spelt alike, but are not bound in the same place\n",
          findings.diagnostics.stream);
  return invocation_print(invocation, diagnostic_release(arena, &findings), LAM_STATUS_UNTRUE);
}

LamStatus comparison_print(Invocation *invocation) {
  Arena *arena = invocation->arena;
  const Program *programs[2];
  Node trees[2] = {0};
  LamStatus status = load_both(invocation, programs);
  for (size_t i = 0; status == STATUS_OK && i < 2; i++) {
    trees[i] = node_of_program(arena, programs[i]);
    if (invocation->settings[OPTION_UP_TO].number != UP_TO_NAMES)
      status = normalize(invocation, programs[i], &trees[i]);
  }
  if (status != STATUS_OK)
    return status;
  if (invocation->settings[OPTION_UP_TO].number == UP_TO_NAMES &&
      strcmp(print_declarations(arena, programs[0]), print_declarations(arena, programs[1])) != 0)
    return invocation_print(invocation, "false\nthey differ in their 'data' or 'import' items\n",
                            LAM_STATUS_UNTRUE);
  Comparison comparison = {.arena = arena};
  if (equal_trees(&comparison, trees[0], trees[1]))
    return invocation_print(invocation, "true\n", STATUS_OK);
  return print_difference(invocation, programs, trees, &comparison);
}
