// The commands of `imp`. `fail` is a jump to the nearest handler, with its place as the argument.
// Each variable is a reference here; promoting references then makes it a parameter of labels.
//
//   catchin (x := 1; fail) with !x    =>    let t = site()
//                                           handler(t, 1)
//                                           cont handler(site, x.2):
//                                             print(x.2)
#include "cps/converter.h"

static Atom *cell_of(const Converter *converter, const Binder *binder) {
  return converter->meanings[binder->index].atom;
}

static void assign(Converter *converter, const Expression *target, Atom *value, Span span) {
  value = convert_shown(converter, target->variable.binder, value, span);
  builder_let(&converter->builder, OPERATION(ASSIGN),
              ATOMS(converter->ir, cell_of(converter, target->variable.binder), value), span);
}

static Label *start_handler(Converter *converter, Span span) {
  Atom *site = ir_variable(converter->ir, "site", span);
  return builder_label(&converter->builder, "handler", ATOMS(converter->ir, site), span);
}

static void convert_command(Converter *converter, const Command *command, Label *handler);

static void convert_at(Converter *converter, Term **hole, const Command *command, Label *handler,
                       Label *after) {
  converter->builder.hole = hole;
  convert_command(converter, command, handler);
  builder_jump(&converter->builder, after, NO_ATOMS, command->span);
}

static void convert_compound(Converter *converter, const Command *command, Label *handler) {
  Builder *builder = &converter->builder;
  const Span span = command->span;
  Label *after = builder_label(builder, "join", NO_ATOMS, span);
  if (command->kind == COMMAND_IF) {
    const Fork fork = convert_condition(converter, command->branch.condition, span);
    convert_at(converter, fork.yes, command->branch.consequent, handler, after);
    convert_at(converter, fork.no, command->branch.alternative, handler, after);
  } else if (command->kind == COMMAND_WHILE) {
    Label *again = builder_loop(builder, NO_ATOMS, NO_ATOMS, span);
    convert_note_place(converter, command->loop.condition);
    const Fork fork = convert_condition(converter, command->loop.condition, span);
    convert_at(converter, fork.yes, command->loop.body, handler, again);
    *fork.no = ir_jump(converter->ir, after, NO_ATOMS, span);
  } else {
    Label *inner = start_handler(converter, span);
    convert_at(converter, builder->hole, command->catchin.body, inner, after);
    convert_at(converter, &inner->body, command->catchin.handler, handler, after);
  }
  builder->hole = &after->body;
}

static void convert_command(Converter *converter, const Command *command, Label *handler) {
  Ir *ir = converter->ir;
  Builder *builder = &converter->builder;
  const Span span = command->span;
  switch (command->kind) {
  case COMMAND_SKIP:
    break;
  case COMMAND_FAIL: {
    Atom *site = builder_let(builder, OPERATION(SITE), NO_ATOMS, span);
    builder_jump(builder, handler, ATOMS(ir, site), span);
    break;
  }
  case COMMAND_ASSIGN:
    assign(converter, command->assign.target, convert_value(converter, command->assign.value),
           span);
    break;
  case COMMAND_INPUT:
    assign(converter, command->input, builder_let(builder, OPERATION(READ), NO_ATOMS, span), span);
    break;
  case COMMAND_OUTPUT: {
    Atom *value = convert_value(converter, command->output);
    builder_let(builder, OPERATION(PRINT), ATOMS(ir, value), span);
    break;
  }
  case COMMAND_SEQUENCE:
    convert_command(converter, command->sequence.first, handler);
    convert_command(converter, command->sequence.second, handler);
    break;
  case COMMAND_NEWVAR:
    convert_bind_cell(converter, command->newvar.binder,
                      convert_value(converter, command->newvar.initial),
                      command->newvar.binder->span);
    convert_command(converter, command->newvar.body, handler);
    break;
  default:
    convert_compound(converter, command, handler);
  }
}

Fork convert_quantifier(Converter *converter, const Expression *expression) {
  Ir *ir = converter->ir;
  Builder *builder = &converter->builder;
  const Span span = expression->span;
  const Binder *binder = expression->quantifier.binder;
  Atom *low = convert_value(converter, expression->quantifier.low);
  Atom *high = convert_value(converter, expression->quantifier.high);
  Atom *counter = ir_variable(ir, binder->name->text, binder->span);
  Label *again = builder_loop(builder, ATOMS(ir, counter), ATOMS(ir, low), span);
  const Fork range = builder_if(builder, OPERATION(LESS_EQUAL), ATOMS(ir, counter, high), span);
  builder->hole = range.yes;
  convert_bind_cell(converter, binder, counter, binder->span);
  const Fork body = convert_condition(converter, expression->quantifier.body, span);

  const bool universal = expression->quantifier.universal;
  builder->hole = universal ? body.yes : body.no;
  Atom *following = builder_let(builder, OPERATION(ADD), ATOMS(ir, counter, ir_small(ir, 1)), span);
  builder_jump(builder, again, ATOMS(ir, following), span);
  return universal ? (Fork){.yes = range.no, .no = body.no}
                   : (Fork){.yes = body.yes, .no = range.no};
}

static void report_state(Converter *converter, Binders variables) {
  Ir *ir = converter->ir;
  VECTOR_EACH (i, &variables) {
    const Binder *binder = variables.items[i];
    Atom *value = builder_let(&converter->builder, OPERATION(CONTENTS),
                              ATOMS(ir, cell_of(converter, binder)), binder->span);
    builder_let(&converter->builder, OPERATION(FINAL, .index = i), ATOMS(ir, value), binder->span);
  }
}

void convert_imp(Converter *converter, const Program *program) {
  Ir *ir = converter->ir;
  Builder *builder = &converter->builder;
  const Span span = ir->main->span;
  VECTOR_EACH (i, &program->variables) {
    const Binder *binder = program->variables.items[i];
    Atom *initial = builder_let(builder, OPERATION(INITIAL, .index = i), NO_ATOMS, binder->span);
    convert_bind_cell(converter, binder, initial, binder->span);
  }
  if (program->command == NULL) {
    Atom *value = convert_value(converter, program->terms.items[0]);
    builder_let(builder, OPERATION(PRINT), ATOMS(ir, value), span);
  } else {
    Label *uncaught = start_handler(converter, span);
    Term **start = builder->hole;
    builder->hole = &uncaught->body;
    report_state(converter, program->variables);
    builder_fault(builder, OPERATION(FAIL), ATOMS(ir, uncaught->parameters.items[0]), span);
    builder->hole = start;
    convert_command(converter, program->command, uncaught);
  }
  report_state(converter, program->variables);
  convert_deliver(converter, ir_singleton(ir, KIND_UNIT), ir->main->exit, span);
}
