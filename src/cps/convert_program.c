// Needs a resolved program; leaves its main function. Definitions and results follow each other in
// one body, so a continuation holds all the items after its own.
#include "cps/convert.h"
#include "cps/converter.h"
#include "nameless/cut.h"
#include "syntax/tree.h"

// Whether making the definitions from `first` on could show.
static bool may_act(const Converter *converter, Expressions terms, size_t first) {
  for (size_t i = first; i < terms.count && !converter->is_lazy; i++)
    VECTOR_EACH (j, &terms.items[i]->let.definitions)
      if (!tree_is_function(&terms.items[i]->let.definitions.items[j]))
        return true;
  return false;
}

// Applies a value to each of the command line's arguments, as the runtime otherwise would.
static Atom *apply_to_arguments(Converter *converter, Atom *value, Span span) {
  Ir *ir = converter->ir;
  Builder *builder = &converter->builder;
  Atom *applied = ir_value(ir, "result", span);
  Atom *index = ir_value(ir, "index", span);
  index->kinds = KIND_INTEGER;
  Label *again =
      builder_loop(builder, ATOMS(ir, applied, index), ATOMS(ir, value, ir_small(ir, 0)), span);
  Atom *argument = builder_let(builder, OPERATION(ARGUMENT), ATOMS(ir, index), span);
  const Fork is_last = builder_if(builder, OPERATION(IS_TUPLE), ATOMS(ir, argument), span);
  builder->hole = is_last.no;
  builder_let(builder, OPERATION(NEED_FUNCTION), ATOMS(ir, applied), span);
  Atom *result = builder_call(builder, ATOMS(ir, applied, argument), span);
  Atom *next = builder_let(builder, OPERATION(ADD), ATOMS(ir, index, ir_small(ir, 1)), span);
  builder_jump(builder, again, ATOMS(ir, result, next), span);
  builder->hole = is_last.yes;
  return applied;
}

static void convert_items(Converter *converter, const Program *program) {
  Ir *ir = converter->ir;
  const Expression *last = tree_last_expression(program);
  VECTOR_EACH (i, &program->terms) {
    const Expression *term = program->terms.items[i];
    if (tree_is_open(term)) {
      convert_definitions(converter, term);
      continue;
    }
    if (term == last && !may_act(converter, program->terms, i + 1)) {
      convert_into(converter, term, ir->main->exit);
      return;
    }
    Atom *value = convert_value(converter, term);
    if (term == last)
      value = apply_to_arguments(converter, value, term->span);
    builder_let(&converter->builder, OPERATION(PRINT_RESULT), ATOMS(ir, value), term->span);
  }
  ir->applies_itself = true;
  convert_deliver(converter, ir_singleton(ir, KIND_UNIT), ir->main->exit, ir->main->span);
}

// The runtime normalises each term of a list.
static void convert_pure(Converter *converter, const Program *program) {
  const Function *main = converter->ir->main;
  const Cut cut = cut_program(converter->ir->arena, program);
  converter->ir->stored = cut.table;
  Expressions results = {0};
  VECTOR_EACH (i, &cut.terms) {
    if (tree_is_open(cut.terms.items[i]))
      convert_definitions(converter, cut.terms.items[i]);
    else
      VECTOR_PUSH(converter->ir->arena, &results, cut.terms.items[i]);
  }
  convert_deliver(converter, convert_list(converter, results, main->span), main->exit, main->span);
}

static Kinds kinds_of_dialect(Dialect dialect) {
  static const Kinds kinds[] = {[DIALECT_EAGER] = KINDS_EVALUATED,
                                [DIALECT_NORMAL] = KINDS_ALL,
                                [DIALECT_PURE] = KIND_FUNCTION | KIND_THUNK,
                                [DIALECT_IMP] = KIND_INTEGER};
  return kinds[dialect];
}

static size_t widest_arity(const Program *program) {
  size_t widest = 2; // of `equal`
  VECTOR_EACH (i, &program->constructors)
    if (program->constructors.items[i]->fields.count > widest)
      widest = program->constructors.items[i]->fields.count;
  return widest;
}

static Span span_of_main(const Program *program) {
  if (program->command != NULL)
    return program->command->span;
  const Expression *last = tree_last_expression(program);
  return last != NULL ? last->span : (Span){.source = program->source};
}

Ir *convert_program(Arena *arena, const Program *program, bool is_debugged) {
  Ir *ir = ARENA_NEW(arena, Ir);
  *ir = (Ir){.arena = arena,
             .program = program,
             .any_kinds = kinds_of_dialect(program->dialect),
             .is_debugged = is_debugged};
  ir->main = ir_function(ir, FUNCTION_LAMBDA, "program", NO_ATOMS, span_of_main(program));
  Converter converter = {.builder = {ir, &ir->main->body},
                         .ir = ir,
                         .dialect = program->dialect,
                         .is_lazy = ir_is_lazy(ir),
                         .meanings = ARENA_ARRAY(arena, Meaning, program->binder_count),
                         .variants = TABLE_OF(Variant, arena),
                         .widest = widest_arity(program)};
  if (program->dialect == DIALECT_IMP)
    convert_imp(&converter, program);
  else if (program->dialect == DIALECT_PURE)
    convert_pure(&converter, program);
  else
    convert_items(&converter, program);
  ir_census(ir);
  return ir;
}
