// Needs a value, a term or the machine's state; leaves an expression that means the same.
//
//   \x. x + y  with {y ↦ 1}                  is   \x. x + 1
//   x  with {x ↦ 2}, in the context □ + 1    is   2 + 1
#include "eval/quote.h"

#include "eval/quoter.h"

Expression *quote_value(Arena *arena, Machine *machine, LamValue value) {
  Quoter quoter = {.arena = arena, .machine = machine};
  return quoter_finish(&quoter, quoter_value(&quoter, value, NULL));
}

Expression *quote_machine(Arena *arena, Machine *machine, const Expression **redex) {
  Quoter quoter = {.arena = arena, .machine = machine, .store = &machine->store, .folds = true};
  quoter_note_demands(&quoter);
  Expression *whole = machine->whole != 0 ? quoter_value(&quoter, machine->whole, NULL)
                                          : quoter_state(&quoter, &machine->now, machine->value);
  whole = quoter_finish(&quoter, whole);
  *redex = quoter.redex;
  return whole;
}

Expression *quote_brief(Arena *arena, Machine *machine, LamValue value) {
  Quoter quoter = {.arena = arena,
                   .machine = machine,
                   .store = &machine->store,
                   .is_brief = true,
                   .folds = machine->monitor.traces};
  return quoter_finish(&quoter, value_is_function(value, FUNCTION_CLOSURE)
                                    ? quoter_closure(&quoter, AS_CLOSURE(value))
                                    : quoter_value(&quoter, value, NULL));
}

Expression *quote_open(Arena *arena, Machine *machine, const Term *term,
                       const Environment *environment, NamedValues *variables) {
  Quoter quoter = {arena, machine, &machine->store, .is_brief = true, .open_variables = variables};
  return quoter_finish(&quoter, quoter_term(&quoter, term, environment));
}
