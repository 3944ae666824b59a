// The machine of LAMBDA++, as the K tutorial defines it. It shares no rule with the other machine.
#ifndef EVAL_K_H
#define EVAL_K_H

#include "eval/monitor.h"
#include "lambda.h"

// `<env>`: the newest binding first, and NULL when it is empty.
typedef struct KEnvironment {
  const struct KEnvironment *next;
  const Binder *binder;
  size_t location;
} KEnvironment;

// `<k>` past its front: a form with a hole, or `env(ρ)` if it has no form.
typedef struct KTask {
  const struct KTask *next;
  const Expression *form;
  size_t hole;   // which of its children
  bool holds;    // the child before that has been evaluated
  LamValue held; // and this is its value
  const KEnvironment *environment;
} KTask;

// `closure(ρ, x, e)`, `muclosure(ρ, e)` or `cc(ρ, K)`. To the runtime, each is a function.
typedef struct {
  const LamCode *code;
  const KEnvironment *environment;
  const Expression *form; // an abstraction or a `mu`; NULL in a continuation
  const KTask *tasks;
} KFunction;

#define AS_K_FUNCTION(value) ((const KFunction *)LAM_WORDS(value, LAM_TAG_FUNCTION))

// It must be on the stack, where the collector sees it.
typedef struct {
  const Expression *front; // or NULL, and then `value` is there
  LamValue value;
  const KTask *tasks;
  const KEnvironment *environment;
  LamValue *store;
  size_t location_count, store_size;
  Monitor *monitor;
} KMachine;

// k_load.c: the child that is evaluated first. `callcc e` is a form of its own, so there it is `e`.
size_t k_first_operand(const Expression *form);

// A fault unless the machine takes every form in the term.
void k_check(const Expression *term);

// The expression within the definitions among `earlier`, in just the forms that have rules.
Expression *k_load(Arena *arena, Expressions earlier, Expression *term);

// k.c: runs what was loaded, and prints its value.
void k_run(Monitor *monitor, const Expression *term);

// k_show.c. With `is_plugged`, the value at the front is written in the hole after it.
void k_write_configuration(Text *line, const KMachine *machine, bool is_plugged);
void k_write_value(Text *line, const KMachine *machine, LamValue value);

#endif
