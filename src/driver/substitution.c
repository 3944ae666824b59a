// Needs a program and words such as `x=TERM`; prints the program with the terms put in.
#include "driver/substitution.h"

#include "driver/terms.h"
#include "parse/character.h"
#include "parse/tokenize.h"
#include "resolve/resolve.h"
#include "syntax/free.h"
#include "syntax/print.h"
#include "syntax/rename.h"
#include "syntax/spelling.h"
#include "syntax/substitute.h"
#include "syntax/tree.h"

#include <string.h>

// NULL unless the text is just one name.
static const Name *read_name(Arena *arena, const Program *program, const char *text,
                             size_t length) {
  const Source *source = source_create(arena, "", text, length);
  const Tokens tokens = tokenize_source(arena, source, program->dialect);
  if (tokens.count != 1 || tokens.items[0].kind != TOKEN_NAME)
    return NULL;
  return character_intern_name(program->names, token_span(source, tokens.items[0]));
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
      return terms_refuse_at(invocation, name->span,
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
  const LamStatus status = terms_load(invocation, (Operand){NULL, source}, program, true, &term);
  if (status != STATUS_OK)
    return status;
  if (term->command != NULL || term->dialect != program->dialect ||
      (term->dialect == DIALECT_IMP && resolve_is_condition(term->terms.items[0])))
    return terms_refuse_at(invocation, node_span(node_of_program(arena, term)),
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
      return terms_refuse_at(invocation, found.assigned.items[i]->span,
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

LamStatus substitution_print(Invocation *invocation) {
  if (invocation->arguments.count == 0)
    return invocation_fail(invocation, LAM_STATUS_USAGE,
                           "'subst' needs a NAME=TERM after the program");
  const Program *program;
  Map terms = {0};
  LamStatus status = terms_load_first(invocation, &program);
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
