// Fills a builder's hole with one term at a time.
#include "cps/builder.h"

void builder_add(Builder *builder, Term *binding) {
  *builder->hole = binding;
  builder->hole = &binding->next;
}

static Term *add_let(Builder *builder, Operation operation, Atoms operands, Span span) {
  Term *let =
      ir_term(builder->ir,
              (Term){.kind = TERM_LET, .span = span, .operands = operands, .operation = operation});
  builder_add(builder, let);
  return let;
}

Atom *builder_let(Builder *builder, Operation operation, Atoms operands, Span span) {
  Ir *ir = builder->ir;
  Term *let = add_let(builder, operation, operands, span);
  const Kinds kinds = primitive_result(operation);
  if (kinds != 0) {
    let->result = ir_variable(ir, NULL, span);
    // Even a dialect that has only functions uses other kinds behind the scenes.
    let->result->kinds = kinds >= KINDS_EVALUATED ? kinds & ir->any_kinds : kinds;
    let->result->definition = let;
  }
  return let->result;
}

void builder_define(Builder *builder, Atom *variable, Operation operation, Atoms operands,
                    Span span) {
  add_let(builder, operation, operands, span)->result = variable;
}

Atom *builder_tuple(Builder *builder, Atoms components, Span span) {
  if (components.count == 0)
    return ir_singleton(builder->ir, KIND_UNIT);
  return builder_let(builder, OPERATION(TUPLE, .width = components.count), components, span);
}

void builder_fix(Builder *builder, Function *function) {
  builder_add(builder, ir_fix(builder->ir, function, NULL));
}

Label *builder_label(Builder *builder, const char *name, Atoms parameters, Span span) {
  Label *label = ir_label(builder->ir, name, parameters);
  Term *binding = ir_bind_label(builder->ir, label, NULL);
  binding->span = span;
  builder_add(builder, binding);
  return label;
}

Atom *builder_call(Builder *builder, Atoms operands, Span span) {
  Atom *result = ir_value(builder->ir, NULL, span);
  Label *label = builder_label(builder, "k", ATOMS(builder->ir, result), span);
  *builder->hole = ir_call(builder->ir, operands, label, span);
  builder->hole = &label->body;
  return result;
}

Label *builder_loop(Builder *builder, Atoms parameters, Atoms initial, Span span) {
  Label *label = builder_label(builder, "loop", parameters, span);
  *builder->hole = ir_jump(builder->ir, label, initial, span);
  builder->hole = &label->body;
  return label;
}

void builder_end(Builder *builder, Term *term) {
  *builder->hole = term;
  builder->hole = ARENA_NEW(builder->ir->arena, Term *);
}

void builder_jump(Builder *builder, Label *label, Atoms operands, Span span) {
  builder_end(builder, ir_jump(builder->ir, label, operands, span));
}

void builder_fault(Builder *builder, Operation operation, Atoms operands, Span span) {
  const Term fault = {
      .kind = TERM_FAULT, .span = span, .operands = operands, .operation = operation};
  builder_end(builder, ir_term(builder->ir, fault));
}

Fork builder_if(Builder *builder, Operation operation, Atoms operands, Span span) {
  const Term test = {.kind = TERM_IF, .span = span, .operands = operands, .operation = operation};
  Term *term = ir_term(builder->ir, test);
  builder_end(builder, term);
  return (Fork){&term->consequent, &term->alternative};
}

Term *builder_split_call(Ir *ir, const Term *call, size_t count) {
  Term *steps;
  Builder builder = {ir, &steps};
  Atom *result = builder_call(&builder, ir_atoms(ir, count + 1, call->operands.items), call->span);
  if (!kinds_within(result->kinds, KIND_FUNCTION))
    builder_let(&builder, OPERATION(NEED_FUNCTION), ATOMS(ir, result), call->span);
  Atoms rest = ATOMS(ir, result);
  ir_append(ir, &rest, call->operands, count + 1);
  *builder.hole = ir_call(ir, rest, call->label, call->span);
  return steps;
}

Term *builder_detour_call(Ir *ir, Term **place) {
  const Term *call = *place;
  Builder builder = {ir, place};
  Atom *result = builder_call(&builder, call->operands, call->span);
  return *builder.hole = ir_jump(ir, call->label, ATOMS(ir, result), call->span);
}
