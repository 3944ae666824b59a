// How far each dialect evaluates, and how it prints what it finds.
#include "eval/result.h"

#include "eval/force.h"
#include "eval/machine_move.h"
#include "eval/normalize.h"
#include "eval/observe.h"
#include "eval/quote.h"
#include "eval/rewrite.h"

enum { LARGEST_FORM = 1000000 }; // in nodes: few steps can make a normal form of any size

// Ends the trace with the value itself, and prints the derivation.
static void finish(Machine *machine, LamValue value) {
  machine->value = value;
  observe_state(machine);
  machine->value = machine->whole = 0;
  monitor_finish(&machine->monitor);
}

static void write_expression(const Machine *machine, Text *line, const Expression *expression) {
  monitor_print(&machine->monitor, line, expression, NULL);
  lam_write_text(text_string(line));
}

static void write_function(void *machine, LamValue function) {
  Text line = monitor_new_line(&((Machine *)machine)->monitor);
  write_expression(machine, &line, quote_value(line.arena, machine, function));
}

// The value, of which only the outermost part has been forced unless it is being shown. This frame
// is gone before printing starts, and so cannot keep the head of a stream.
static __attribute__((noinline)) void find_value(Machine *machine, const Term *term,
                                                 const Environment *environment, LamValue *value) {
  const bool is_lazy = machine->strategy == STRATEGY_BY_NEED;
  if (is_lazy && machine->store.arena != NULL) {
    *value = machine->whole = machine_delay(machine, term, environment);
    force_deeply(machine->store.arena, *value);
  } else {
    *value = machine_run(machine, term, environment);
  }
  finish(machine, *value);
  *value = lam_force(force_watched(machine, *value));
}

static void write_result(Machine *machine, LamValue *value, bool *line_is_open) {
  if (*value == LAM_UNIT)
    return;
  *line_is_open = true;
  lam_write_value(value, write_function, machine);
  lam_write_text("\n");
  *line_is_open = false;
}

void result_conclude(Machine *machine, LamValue value, bool *line_is_open) {
  finish(machine, value);
  write_result(machine, &value, line_is_open);
}

static void print_value(Machine *machine, const Term *term, const Environment *environment,
                        bool *line_is_open) {
  LamValue value;
  find_value(machine, term, environment, &value);
  write_result(machine, &value, line_is_open);
}

static unsigned form_flags(const EvalOptions *options) {
  return lam_form_flags(options->church, options->eta);
}

static void print_natively(Machine *machine, const EvalOptions *options, const Term *term,
                           const Environment *environment) {
  LamValue value = machine_run(machine, term, environment);
  if (options->form_code != NULL)
    *options->form_code = lam_encode_normal_form(&value, form_flags(options), LARGEST_FORM);
  else
    lam_print_normal_form(&value, form_flags(options));
}

static bool is_normal(const Expression *expression) {
  if (expression->kind == EXPRESSION_LAMBDA)
    return is_normal(expression->lambda.body);
  if (expression->kind != EXPRESSION_APPLY)
    return expression->kind == EXPRESSION_VARIABLE || expression->kind == EXPRESSION_INTEGER;
  const Expression *function = expression->apply.function;
  return (function->kind == EXPRESSION_VARIABLE || function->kind == EXPRESSION_APPLY) &&
         is_normal(function) && is_normal(expression->apply.argument);
}

// A normal form goes through the runtime, which alone knows numerals and eta-redexes, and brackets
// it as a compiled program does.
static void print_normal_form(Arena *arena, const EvalOptions *options, const Expression *form) {
  Machine native = {.translator = {.arena = arena, .dialect = DIALECT_PURE}};
  machine_configure(&native, &(EvalOptions){0}, IO_NONE);
  print_natively(&native, options, translate(&native.translator, form), &environment_empty);
}

static void print_term(Machine *machine, const EvalOptions *options, const Term *term,
                       const Environment *environment) {
  const bool is_strong = redex_order_is_strong(options->order);
  LamValue value;
  if (is_strong) {
    value = machine->whole = machine_delay(machine, term, environment);
    normalize_term(machine, machine->translator.arena, value);
  } else {
    value = machine_run(machine, term, environment);
  }
  finish(machine, value);
  Text line = monitor_new_line(&machine->monitor);
  const Expression *result = quote_value(line.arena, machine, value);
  if (is_strong || ((form_flags(options) != 0 || options->names) && is_normal(result))) {
    print_normal_form(line.arena, options, result);
  } else {
    write_expression(machine, &line, result);
    lam_write_text("\n");
  }
}

void result_print(Machine *machine, const EvalOptions *options, const Term *term,
                  const Environment *environment, bool *line_is_open) {
  if (rewrite_is_wanted(machine->translator.dialect, options))
    rewrite_term(&machine->monitor, options, term->source);
  if (machine->translator.dialect != DIALECT_PURE)
    print_value(machine, term, environment, line_is_open);
  else if (machine->is_native)
    print_natively(machine, options, term, environment);
  else
    print_term(machine, options, term, environment);
}

void result_stream(Machine *machine, const Program *program, const Term *term,
                   const Environment *environment) {
  const LamStream stream = {
      lam_stream_kind(program->dialect == DIALECT_PURE, program->io == IO_BITS),
      program->first_input.bytes, program->first_input.length};
  LamValue function = machine_run(machine, term, environment);
  lam_run_stream(&stream, &function, term_site(term));
}
