// Quoting terms and contexts. Each binder is copied, and its variable is bound to a value that
// stands for the copy; so a term that is quoted twice, or within itself, never shares a binder.
#include "eval/pattern.h"
#include "eval/quoter.h"
#include "syntax/binders.h"
#include "syntax/tree.h"

// A node for the term, whose children are still to be set. The first cases are those that rules
// also make, with a source of another form.
static Expression *node_for(Quoter *quoter, const Term *term) {
  switch (term->kind) {
  case TERM_APPLY:
    return quoter_node(quoter, (Expression){.kind = EXPRESSION_APPLY});
  case TERM_IF:
    return quoter_node(quoter, (Expression){.kind = EXPRESSION_IF});
  case TERM_SEQUENCE:
    return quoter_node(quoter,
                       (Expression){EXPRESSION_BINARY, .binary.operation = term->operation});
  case TERM_PROJECT:
    return quoter_node(quoter, (Expression){EXPRESSION_PROJECT, .project.index = term->index});
  default:
    break;
  }
  Expression *node = quoter_node(quoter, *binders_renew(quoter->arena, term->source));
  // `pure` writes `mu x. e` as `let x = e in x`.
  if (term->kind == TERM_MU && node->kind == EXPRESSION_LETREC)
    node->let.body = quoter_variable(quoter, node->let.definitions.items[0].pattern->binder);
  return node;
}

static void open_scope(Quoter *quoter, const Expression *node, size_t child, Bindings *bindings) {
  Binders binders = {0};
  binders_opened_at(quoter->arena, node, child, &binders);
  VECTOR_EACH (i, &binders) {
    binders.items[i]->index = quoter->binder_count++;
    bindings_add(bindings, value_variable(NULL, binders.items[i]));
  }
}

// The term of a frame, with the values that it holds, and `last` for the last part begun.
static Expression *quote_frame(Quoter *quoter, const Frame *frame, Expression *last) {
  const Term *term = frame->term;
  if (term->kind == TERM_UNPACK)
    return last != NULL ? last : quoter_term(quoter, term->parts[0], frame->environment);
  Expression *node = node_for(quoter, term);
  if (frame->begun > 0) {
    LamValue *values = lam_allocate(frame->begun);
    machine_collect(frame->held, 0, frame->begun, values);
    for (size_t i = 0; i + 1 < frame->begun; i++)
      tree_set_child(node, i, quoter_value(quoter, values[i], NULL));
    tree_set_child(node, frame->begun - 1, last);
  }
  Bindings bindings = bindings_of(term, frame->environment);
  for (size_t i = frame->begun; i < term->count; i++) {
    if (binders_close_before(node, i))
      bindings = bindings_of(term, frame->environment);
    open_scope(quoter, node, i, &bindings);
    tree_set_child(node, i, quoter_term(quoter, term->parts[i], bindings.environment));
  }
  return node;
}

static Expression *leave_open(Quoter *quoter, const Environment *binding, const Name *name) {
  void **is_listed =
      map_place(quoter->arena, &quoter->open_levels, &binding->level, sizeof binding->level);
  const Binder *defined = value_defined_name(lam_peek(lam_unalias(binding->value)));
  if (*is_listed == NULL && (defined == NULL || defined->name != name))
    VECTOR_PUSH(quoter->arena, quoter->open_variables, (NamedValue){name->text, binding->value});
  *is_listed = quoter;
  return quoter_name(quoter, name->text);
}

static Expression *quote_variable(Quoter *quoter, const Term *term, const Environment *binding) {
  const Name *name = term->source->variable.name;
  const bool is_bound_within = value_is_function(binding->value, FUNCTION_VARIABLE) &&
                               AS_VARIABLE(binding->value)->binder != NULL;
  if (quoter->open_variables != NULL && !is_bound_within)
    return leave_open(quoter, binding, name);
  return quoter_value(quoter, binding->value, name);
}

Expression *quoter_term(Quoter *quoter, const Term *term, const Environment *environment) {
  const Expression *source = term->source;
  if (quoter->folds && machine_folded_name(quoter->machine, term) != NULL)
    return quoter_name(quoter, source->variable.name->text);
  if (term->kind == TERM_BOTTOM)
    return quoter_name(quoter, "⊥");
  if (term->kind == TERM_VARIABLE)
    return quote_variable(quoter, term, environment_find(environment, term->level));
  if (term->kind == TERM_VALUE)
    return quoter_value(quoter, term->value,
                        source->kind == EXPRESSION_VARIABLE ? source->variable.name : NULL);
  return quote_frame(quoter, &(Frame){.term = term, .environment = environment}, NULL);
}

Expression *quoter_context(Quoter *quoter, const Frame *frames, Expression *hole) {
  for (; frames != NULL; frames = frames->next)
    hole = quote_frame(quoter, frames, hole);
  return hole;
}

Expression *quoter_state(Quoter *quoter, const Frame *frame, LamValue value) {
  Expression *focus;
  if (frame->term == NULL)
    focus = quoter_value(quoter, value, NULL);
  else if (frame->begun == 0)
    focus = quoter_term(quoter, frame->term, frame->environment);
  else
    focus = quote_frame(quoter, frame, quoter_value(quoter, value, NULL));
  if (frame == &quoter->machine->now && frame->term != NULL)
    quoter->redex = focus;
  return quoter_context(quoter, frame->next, focus);
}
