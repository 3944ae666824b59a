// Reads the terms, and words what src/syntax finds of them.
#include "driver/terms.h"

#include "driver/load.h"
#include "driver/marking.h"
#include "eval/form.h"
#include "parse/character.h"
#include "parse/directive.h"
#include "parse/stream.h"
#include "resolve/resolve.h"
#include "syntax/equal.h"
#include "syntax/free.h"
#include "syntax/print.h"
#include "syntax/rename.h"
#include "syntax/spelling.h"
#include "syntax/substitute.h"
#include "syntax/tree.h"

#include <inttypes.h>
#include <string.h>

static LamStatus refuse_at(Invocation *invocation, Span span, const char *message) {
  diagnostic_report(&invocation->diagnostics, SEVERITY_ERROR, span, "%s", message);
  return LAM_STATUS_REFUSED;
}

static LamStatus refuse_reductions(Invocation *invocation, const Program *program) {
  VECTOR_EACH (i, &program->items)
    if (program->items.items[i].kind == ITEM_REDUCTION)
      return refuse_at(invocation, program->items.items[i].reduction->span,
                       "only 'lambdac check' reads a reduction; give this command a term");
  return STATUS_OK;
}

// A text that does not say how it is to be read is read as `model` was, unless that is NULL.
static LamStatus load_term(Invocation *invocation, Operand operand, const Program *model,
                           bool is_expression, const Program **term) {
  FrontendOptions options = load_frontend_options(invocation);
  const Source *source;
  const LamStatus status = load_source(invocation, operand, &source);
  if (status != STATUS_OK)
    return status;
  const Heading heading = directive_peek(source, &options);
  options.allows_free = true;
  options.is_expression |= is_expression;
  options.each_line &= !is_expression;
  if (model != NULL && !heading.has_line && heading.dialect == DIALECT_EAGER) {
    options.has_dialect = options.has_tuple_base = true;
    options.dialect = model->dialect;
    options.tuple_base = model->tuple_base;
  }
  options.has_letters |= model != NULL && !heading.has_line && model->has_letters;
  const LamStatus read = load_read(invocation, source, options, term);
  return read == STATUS_OK ? refuse_reductions(invocation, *term) : read;
}

static LamStatus load_first(Invocation *invocation, const Program **program) {
  return load_term(invocation, invocation->operands.items[0], NULL, false, program);
}

LamStatus terms_list_free(Invocation *invocation) {
  Arena *arena = invocation->arena;
  const Program *program;
  const LamStatus status = load_first(invocation, &program);
  if (status != STATUS_OK)
    return status;
  const FreeVariables found = free_variables(arena, node_of_program(arena, program));
  Text text = {.arena = arena};
  text_format(&text, "free:%s\n", free_list_names(arena, found.all));
  if (program->command != NULL)
    text_format(&text, "assigned:%s\n", free_list_names(arena, found.assigned));
  return invocation_print(invocation, text_string(&text), STATUS_OK);
}

// ---- subst --------------------------------------------------------------------------------------

// NULL unless the text is just one name.
static const Name *read_name(Arena *arena, const Program *program, const char *text,
                             size_t length) {
  const Source *source = source_create(arena, "", text, length);
  Stream stream = stream_of_source(arena, source, program->dialect);
  const Token token = stream_token(&stream, 0);
  if (token.kind != TOKEN_NAME || stream_token(&stream, 1).kind != TOKEN_FINISH)
    return NULL;
  return character_intern_name(program->names, token_span(source, token));
}

// The first name in the term that is free or predefined, and that the item defines; or NULL.
static const Expression *find_captured(const Item *item, const Expression *term) {
  const char *name = NULL;
  if (term->kind == EXPRESSION_PREDEFINED)
    name = spelling_of_predefined(term->predefined);
  else if (term->kind == EXPRESSION_VARIABLE && term->variable.binder == NULL)
    name = term->variable.name->text;
  const Expression *found = name != NULL && tree_item_fixes(item, name) ? term : NULL;
  for (size_t i = 0; found == NULL && i < tree_child_count(term); i++)
    found = find_captured(item, tree_child(term, i));
  return found;
}

static LamStatus check_imports(Invocation *invocation, const Program *program, Expression *term) {
  VECTOR_EACH (i, &program->items) {
    const Item *item = &program->items.items[i];
    const Expression *name = tree_has_term(item) ? NULL : find_captured(item, term);
    if (name != NULL)
      return refuse_at(invocation, name->span,
                       item->kind == ITEM_IMPORT ? "an import would capture this name"
                                                 : "a constructor would capture this name");
  }
  return STATUS_OK;
}

// Adds `x=TERM` to a map from names to terms.
static LamStatus read_substitution(Invocation *invocation, const Program *program, const char *word,
                                   Map *terms) {
  Arena *arena = invocation->arena;
  const size_t length = strcspn(word, "=");
  const Name *name = word[length] == '=' ? read_name(arena, program, word, length) : NULL;
  if (name == NULL)
    return invocation_fail(invocation, LAM_STATUS_USAGE,
                           "a substitution is written NAME=TERM, not %s",
                           diagnostic_quote(arena, word));
  if (map_get(terms, name) != NULL)
    return invocation_fail(invocation, LAM_STATUS_USAGE, "there are two terms for %s",
                           diagnostic_quote(arena, name->text));
  const char *text = word + length + 1;
  const Source *source =
      source_create(arena, arena_format(arena, "<term for %s>", name->text), text, strlen(text));
  const Program *term;
  const LamStatus status = load_term(invocation, (Operand){NULL, source}, program, true, &term);
  if (status != STATUS_OK)
    return status;
  if (term->command != NULL || term->dialect != program->dialect ||
      (term->dialect == DIALECT_IMP && resolve_is_condition(term->terms.items[0])))
    return refuse_at(invocation, node_span(node_of_program(arena, term)),
                     "this cannot stand where a variable of the program does");
  map_set(arena, terms, name, term->terms.items[0]);
  return check_imports(invocation, program, term->terms.items[0]);
}

static LamStatus put_in(Invocation *invocation, const Program *program, const Map *terms) {
  const Node tree = node_of_program(invocation->arena, program);
  const FreeVariables found = free_variables(invocation->arena, tree);
  VECTOR_EACH (i, &found.assigned) {
    const Expression *term = map_get(terms, found.assigned.items[i]->variable.name);
    if (term != NULL && term->kind != EXPRESSION_VARIABLE)
      return refuse_at(invocation, found.assigned.items[i]->span,
                       "this variable is assigned, so only a name can be put for it");
  }
  VECTOR_EACH (i, &found.all) {
    const Expression *term = map_get(terms, found.all.items[i]->variable.name);
    if (term != NULL)
      substitute_at(invocation->arena, found.all.items[i], term);
  }
  rename_program(invocation->arena, program);
  return STATUS_OK;
}

LamStatus terms_substitute(Invocation *invocation) {
  if (invocation->arguments.count == 0)
    return invocation_fail(invocation, LAM_STATUS_USAGE,
                           "'subst' needs a NAME=TERM after the program");
  const Program *program;
  Map terms = {0};
  LamStatus status = load_first(invocation, &program);
  for (size_t i = 0; status == STATUS_OK && i < invocation->arguments.count; i++)
    status = read_substitution(invocation, program, invocation->arguments.items[i], &terms);
  if (status == STATUS_OK)
    status = put_in(invocation, program, &terms);
  if (status != STATUS_OK)
    return status;
  Text text = {.arena = invocation->arena};
  (program->has_directive ? print_program : print_program_body)(&text, program);
  return invocation_print(invocation, text_string(&text), STATUS_OK);
}

// ---- equal --------------------------------------------------------------------------------------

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
    return refuse_at(invocation, VECTOR_LAST(&program->items).span,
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
  LamStatus status = load_term(invocation, operands[first], NULL, false, &programs[first]);
  if (status == STATUS_OK)
    status =
        load_term(invocation, operands[1 - first], programs[first], false, &programs[1 - first]);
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

LamStatus terms_compare(Invocation *invocation) {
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
  HeldMessages findings;
  marking_begin(invocation, &findings);
  fputs("false\n", findings.diagnostics.stream);
  for (size_t i = 0; i < 2; i++)
    show_difference(arena, &findings.diagnostics, programs[i], trees[i], comparison.differing[i],
                    i == 0);
  if (equal_nodes(&(Comparison){arena, .by_spelling = true}, comparison.differing[0],
                  comparison.differing[1]))
    fputs("these are spelt alike, but are not bound in the same place\n",
          findings.diagnostics.stream);
  return invocation_print(invocation, diagnostic_release(arena, &findings), LAM_STATUS_UNTRUE);
}
