// Needs the machine at a step or at either end of a judgement; leaves a line that shows it.
#include "eval/observe.h"

#include "eval/machine.h"
#include "eval/operator.h"
#include "eval/quote.h"

static void print_value(Machine *machine, Text *line, LamValue value) {
  monitor_print(&machine->monitor, line, quote_brief(line->arena, machine, value), NULL);
}

static void print_store(Machine *machine, Text *line) {
  if (machine->store.first == 0)
    return;
  text_append(line, "  {");
  size_t index = 0;
  for (LamValue cell = machine->store.first; cell != LAM_NIL; cell = lam_tail(cell)) {
    monitor_print_key(line, index++, store_name(&machine->store, lam_head(cell)));
    print_value(machine, line, lam_contents(lam_head(cell)));
  }
  text_append(line, "}");
}

void observe_state(Machine *machine) {
  if (!machine->monitor.traces)
    return;
  Text line = monitor_new_line(&machine->monitor);
  const Expression *redex = NULL;
  const Expression *whole = quote_machine(line.arena, machine, &redex);
  monitor_print(&machine->monitor, &line, whole, redex);
  print_store(machine, &line);
  monitor_trace(&machine->monitor, &line);
}

void observe_step(Machine *machine, const char *rule) {
  observe_state(machine);
  monitor_step(&machine->monitor, rule);
}

void observe_rule(Machine *machine, const char *rule) {
  if (machine->monitor.derivation != NULL)
    derivation_rename(machine->monitor.derivation, rule);
}

void observe_control(const Machine *machine, const Expression *use) {
  if (machine->monitor.derivation != NULL)
    lam_fault(LAM_STATUS_REFUSED, site_of(&use->span),
              "a big-step derivation cannot show 'callcc' and its continuations; a trace can");
}

// The rule that a judgement has, unless its step names another.
static const char *rule_of(const Machine *machine, const Term *term) {
  static const char *const rules[] = {
      [TERM_VARIABLE] = "E-var",   [TERM_VALUE] = "E-val",       [TERM_LAMBDA] = "E-clos",
      [TERM_FREE_NAME] = "E-free", [TERM_NUMERAL] = "E-numeral", [TERM_APPLY] = "E-app",
      [TERM_MU] = "E-mu",          [TERM_LET] = "E-let",         [TERM_LETREC] = "E-letrec",
      [TERM_NEWVAR] = "E-newvar",  [TERM_MATCH] = "E-match",     [TERM_UNPACK] = "E-unpack",
      [TERM_IF] = "E-if",          [TERM_WHILE] = "E-while",     [TERM_TUPLE] = "E-tuple",
      [TERM_LIST] = "E-list",      [TERM_PROJECT] = "E-proj",    [TERM_FAULT] = "E-error",
  };
  if (term->kind == TERM_LAMBDA && machine->substitutes)
    return rules[TERM_VALUE];
  if (term->kind == TERM_VALUE && value_is_waiting(term->value))
    return "E-need";
  return rules[term->kind] != NULL ? rules[term->kind] : operator_rule(term->operation);
}

static void print_environment(Machine *machine, Text *line, const NamedValues *variables) {
  text_append(line, "{");
  VECTOR_EACH (i, variables) {
    monitor_print_key(line, i, variables->items[i].name);
    print_value(machine, line, variables->items[i].value);
  }
  text_append(line, "} ⊢ ");
}

void observe_open(Machine *machine, const Term *term, const Environment *environment) {
  Text line = monitor_new_line(&machine->monitor);
  NamedValues variables = {0};
  const Expression *subject = quote_open(line.arena, machine, term, environment, &variables);
  if (variables.count > 0)
    print_environment(machine, &line, &variables);
  monitor_print(&machine->monitor, &line, subject, NULL);
  derivation_open(machine->monitor.derivation, text_string(&line), rule_of(machine, term));
}

void observe_close(Machine *machine, LamValue value) {
  Text line = monitor_new_line(&machine->monitor);
  print_value(machine, &line, value);
  print_store(machine, &line);
  derivation_close(machine->monitor.derivation, text_string(&line));
}

void observe_premise(Machine *machine) {
  const Term *term = machine->now.term;
  // A suspension that was substituted is no more than its term, which comes next.
  if (term->kind == TERM_VALUE && value_is_suspension(term->value))
    return;
  observe_open(machine, term, machine->now.environment);
  machine->now.judgements++;
}

void observe_conclusion(Machine *machine, LamValue value) {
  for (; machine->now.judgements > 0; machine->now.judgements--)
    observe_close(machine, value);
}
