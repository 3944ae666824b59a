// Types the terms of a resolved program in order, and lists what `lambdac type` is to print.
//
//   twice f x = f (f x)         twice : ('a -> 'a) -> 'a -> 'a
//   twice not true          =>  bool
#include "types/types.h"

#include "syntax/tree.h"
#include "types/infer.h"
#include "types/record.h"

static Type *infer_term(Typing *typing, size_t index) {
  const Expression *term = typing->program->terms.items[index];
  const TypeOptions *options = &typing->options;
  typing->store.place = &term->span;
  typing->variables = (Map){0};
  if (tree_is_open(term)) {
    infer_definitions(typing, term,
                      index < options->earlier_definitions || options->let_by_substitution);
    return NULL;
  }
  Type *type = infer_expression(typing, term);
  infer_waiting_projections(typing, 0);
  return type;
}

static void answer(Typing *typing, const Name *name, Type *type) {
  VECTOR_PUSH(typing->store.arena, &typing->answers, (Answer){name, type});
}

// `types` has those of the terms. The items that are expressions are the same ones, in order.
static void answer_items(Typing *typing, Type *const *types) {
  const Items *items = &typing->program->items;
  VECTOR_EACH (i, items) {
    const Item *item = &items->items[i];
    if (item->kind == ITEM_EXPRESSION) {
      while (*types == NULL)
        types++;
      answer(typing, NULL, *types++);
    } else if (item->kind == ITEM_DEFINITION || item->kind == ITEM_LET) {
      VECTOR_EACH (j, &item->defined)
        answer(typing, item->defined.items[j]->name, infer_name(typing, item->defined.items[j]));
    }
  }
}

static void infer_program(Typing *typing) {
  const Program *program = typing->program;
  Type **types = ARENA_ARRAY(typing->store.arena, Type *, program->terms.count);
  VECTOR_EACH (i, &program->terms)
    types[i] = infer_term(typing, i);
  if (program->items.count > 0)
    answer_items(typing, types);
  else if (program->terms.count > 0 && types[program->terms.count - 1] != NULL)
    answer(typing, NULL, types[program->terms.count - 1]);
}

static bool try_to_infer(Typing *typing) {
  if (setjmp(typing->store.refusal) != 0)
    return false;
  infer_program(typing);
  return true;
}

Typing *types_infer(Arena *arena, const Program *program, TypeOptions options,
                    Diagnostics *diagnostics) {
  if (!dialect_is_applicative(program->dialect)) {
    diagnostic_report(diagnostics, SEVERITY_ERROR, (Span){0},
                      "only programs in 'eager' and 'normal' have types");
    return NULL;
  }
  Typing *typing = ARENA_NEW(arena, Typing);
  typing->store = type_store(arena, program, diagnostics);
  typing->program = program;
  typing->options = options;
  typing->assumptions = ARENA_ARRAY(arena, Assumption, program->binder_count);
  if (options.trace)
    typing->store.equations = record_create_equations(arena, program, options.sheet);
  if (options.derive)
    typing->proof = record_create_proof(arena, program);
  const bool has_type = try_to_infer(typing);
  if (record_write_proof(typing))
    return has_type ? typing : NULL;
  diagnostic_report(diagnostics, SEVERITY_ERROR, (Span){0},
                    "the derivation is larger than the limit of %d MiB", DERIVATION_LIMIT_IN_MIB);
  return NULL;
}
