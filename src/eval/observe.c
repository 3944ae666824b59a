// Needs the machine at a step or at either end of a judgement; leaves a line that shows it.
//
//   → val ℓ1  {ℓ1 ↦ 1}                   a state, and its store
//   {x ↦ 2} ⊢ x + 1 ⇓ 3  [E-add]         a judgement
#include "eval/observe.h"

#include "eval/machine.h"
#include "eval/quote.h"
#include "syntax/spelling.h"

static void print_value(Machine *machine, Text *line, LamValue value) {
  monitor_print(&machine->monitor, line, quote_brief(line->arena, machine, value), NULL);
}

const char *observe_bindings(Arena *arena, Machine *machine, NamedValues bindings) {
  Text text = {.arena = arena};
  text_append(&text, "{");
  VECTOR_EACH (i, &bindings) {
    monitor_print_key(&text, i, bindings.items[i].name);
    print_value(machine, &text, bindings.items[i].value);
  }
  text_append(&text, "}");
  return text_string(&text);
}

// NULL while it is empty. A reference from an earlier input joins it when it is first printed, so
// it is printed again if it has grown.
static const char *store_text(Arena *arena, Machine *machine) {
  Store *store = &machine->store;
  if (store->first == 0)
    return NULL;
  NamedValues cells = {0};
  for (LamValue cell = store->first; cell != LAM_NIL; cell = lam_tail(cell))
    VECTOR_PUSH(arena, &cells,
                (NamedValue){store_name(store, lam_head(cell)), lam_contents(lam_head(cell))});
  const char *text = observe_bindings(arena, machine, cells);
  return store->names.count == cells.count ? text : store_text(arena, machine);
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
      [TERM_BOTTOM] = "E-bottom",
  };
  if (term->kind == TERM_LAMBDA && machine->substitutes)
    return rules[TERM_VALUE];
  if (term->kind == TERM_VALUE && value_is_waiting(term->value))
    return "E-need";
  return rules[term->kind] != NULL ? rules[term->kind] : spelling_of_rule(term->operation);
}

static void trace(Machine *machine, uintptr_t next) {
  if (!machine->monitor.traces)
    return;
  Text line = monitor_new_line(&machine->monitor);
  const Expression *redex = NULL;
  const Expression *whole = quote_machine(line.arena, machine, &redex);
  monitor_print(&machine->monitor, &line, whole, redex);
  const char *store = store_text(line.arena, machine);
  if (store != NULL)
    text_format(&line, "  %s", store);
  monitor_trace(&machine->monitor, "", &line, monitor_mix_names(whole, next));
}

void observe_state(Machine *machine) {
  trace(machine, 0);
}

void observe_step(Machine *machine, const char *rule) {
  if (machine->monitor.traces) {
    const char *name = rule != NULL ? rule : rule_of(machine, machine->now.term);
    trace(machine, (uintptr_t)name);
    machine->monitor.trace.rule = name;
  }
  monitor_step(&machine->monitor, rule);
}

void observe_unfolding(Machine *machine, const Binder *name) {
  trace(machine, (uintptr_t)name);
  machine->monitor.trace.rule = redex_rule(REDEX_DELTA);
  monitor_step(&machine->monitor, NULL);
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

void observe_open(Machine *machine, const Term *term, const Environment *environment) {
  Text subject = monitor_new_line(&machine->monitor);
  Arena *arena = subject.arena;
  NamedValues variables = {0};
  monitor_print(&machine->monitor, &subject,
                quote_open(arena, machine, term, environment, &variables), NULL);
  Judgement judgement = {{[PART_SUBJECT] = text_string(&subject)}, .rule = rule_of(machine, term)};
  if (machine->pairs.are_shown)
    judgement.parts[PART_CONTEXT] = pairs_environment(arena, machine, term, environment, variables);
  else if (variables.count > 0)
    judgement.parts[PART_CONTEXT] = observe_bindings(arena, machine, variables);
  judgement.parts[PART_BEFORE] = store_text(arena, machine);
  monitor_open(&machine->monitor, judgement);
}

void observe_close(Machine *machine, LamValue value) {
  Text outcome = monitor_new_line(&machine->monitor);
  print_value(machine, &outcome, value);
  monitor_close(&machine->monitor, text_string(&outcome), store_text(outcome.arena, machine));
}

void observe_premise(Machine *machine) {
  const Term *term = machine->now.term;
  // A suspension that was substituted is no more than its term, which comes next.
  if (term->kind == TERM_VALUE && machine_suspends(machine, term->value))
    return;
  observe_open(machine, term, machine->now.environment);
  machine->now.judgements++;
}

void observe_conclusion(Machine *machine, LamValue value) {
  for (; machine->now.judgements > 0; machine->now.judgements--)
    observe_close(machine, value);
}
