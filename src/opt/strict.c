// Runs a thunk where it is made, if it is sure to be needed and no one can tell the difference.
// There are two ways to be sure of that. The thunk is the very next thing to be forced, so the
// order stays as it is. Or it is forced before anything that may fault, and cannot fault itself;
// then only endless loops change places, and those all look alike.
//
// Here `f` starts by forcing its parameter:
//
//   delay thunk =               g(1) -> k
//     g(1) -> return      =>    cont k(t):
//   f(thunk) -> return            f(t) -> return
#include "opt/effects.h"
#include "opt/passes.h"
#include "opt/thunks.h"

enum { STEPS_PER_QUESTION = 256, MOST_ITERATIONS = 6, SWEEPS = 2 };

// How soon a variable is sure to be forced: before all else is evaluated, or before any fault.
typedef enum { DEMAND_FIRST, DEMAND_BEFORE_FAULTS, DEMAND_COUNT } Demand;

typedef struct {
  unsigned parameters[DEMAND_COUNT]; // of a function; bit i: it demands parameter i in that way
  bool runs_now;                     // of a thunk
} Note;

typedef struct {
  Ir *ir;
  Effects *effects;
  Table notes;
  Demand demand; // of the question being answered
  size_t steps_left;
  bool changed;
} Analysis;

// A question about a loop that is still open: meeting it again means that the loop goes round.
typedef struct Assumption {
  const Label *loop;
  const Atom *variable;
  const struct Assumption *outer;
} Assumption;

static Note *note_of(Analysis *analysis, const Function *function) {
  return table_at(&analysis->notes, function->variable->id);
}

static bool demands(Analysis *analysis, const Term *term, const Atom *variable,
                    const Assumption *assumed);

static bool forcing_demands(Analysis *analysis, const Atom *forced, const Atom *variable) {
  return forced == variable ||
         (forced->function != NULL && forced->function->sort == FUNCTION_THUNK &&
          forced->order > variable->order &&
          demands(analysis, forced->function->body, variable, NULL));
}

static bool label_demands(Analysis *analysis, const Label *label, const Atom *variable,
                          const Assumption *assumed) {
  for (const Assumption *open = assumed; open != NULL; open = open->outer)
    if (open->loop == label && open->variable == variable)
      return analysis->demand == DEMAND_BEFORE_FAULTS;
  return demands(analysis, label->body, variable,
                 label->is_loop ? &(Assumption){label, variable, assumed} : assumed);
}

// A label cannot force a variable that is bound after it: in a loop, that would be a new one.
static bool demands_at(Analysis *analysis, const Label *label, const Atom *variable,
                       const Assumption *assumed) {
  return !ir_is_exit(label) && variable->order < label->order &&
         label_demands(analysis, label, variable, assumed);
}

static bool may_pass(Analysis *analysis, const Term *term) {
  const bool evaluates = term->kind == TERM_CALL || ir_is(term, PRIMITIVE_FORCE);
  return !(evaluates && analysis->demand == DEMAND_FIRST) &&
         !effects_of_term(analysis->effects, term, EFFECT_FAULT);
}

static bool call_demands(Analysis *analysis, const Term *call, const Atom *variable,
                         const Assumption *assumed) {
  const Function *callee = ir_callee(call);
  for (size_t i = 0; callee != NULL && i < callee->parameters.count; i++)
    if ((note_of(analysis, callee)->parameters[analysis->demand] >> i & 1) != 0 &&
        forcing_demands(analysis, call->operands.items[i + 1], variable))
      return true;
  return may_pass(analysis, call) && demands_at(analysis, call->label, variable, assumed);
}

static bool jump_demands(Analysis *analysis, const Term *jump, const Atom *variable,
                         const Assumption *assumed) {
  const Label *label = jump->label;
  VECTOR_EACH (i, &label->parameters) {
    const Atom *argument = jump->operands.items[i];
    if (forcing_demands(analysis, argument, variable) &&
        label_demands(analysis, label, label->parameters.items[i], assumed))
      return true;
  }
  return demands_at(analysis, label, variable, assumed);
}

// Whether every path from the term demands the variable. When steps run out, the answer is no.
static bool demands(Analysis *analysis, const Term *term, const Atom *variable,
                    const Assumption *assumed) {
  if (analysis->steps_left == 0 || term->kind == TERM_FAULT)
    return false;
  analysis->steps_left--;
  if (term->kind == TERM_CALL)
    return call_demands(analysis, term, variable, assumed);
  if (term->kind == TERM_JUMP)
    return jump_demands(analysis, term, variable, assumed);
  if (term->kind == TERM_IF)
    return demands(analysis, term->consequent, variable, assumed) &&
           demands(analysis, term->alternative, variable, assumed);
  if (ir_is(term, PRIMITIVE_FORCE) && forcing_demands(analysis, term->operands.items[0], variable))
    return true;
  return may_pass(analysis, term) && demands(analysis, term->next, variable, assumed);
}

static bool ask(Analysis *analysis, Demand demand, const Term *term, const Atom *variable) {
  analysis->demand = demand;
  analysis->steps_left = STEPS_PER_QUESTION;
  return demands(analysis, term, variable, NULL);
}

static unsigned demanded_parameters(Analysis *analysis, const Function *function, Demand demand) {
  unsigned found = 0;
  VECTOR_EACH (i, &function->parameters) {
    const Atom *parameter = function->parameters.items[i];
    if ((parameter->kinds & KIND_THUNK) != 0 && ask(analysis, demand, function->body, parameter))
      found |= 1U << i;
  }
  return found;
}

// Starts from the hope that every parameter is demanded, and retreats until that is consistent.
static void summarize(Analysis *analysis, Functions group) {
  VECTOR_EACH (i, &group) {
    Note *note = note_of(analysis, group.items[i]);
    note->parameters[DEMAND_FIRST] = demanded_parameters(analysis, group.items[i], DEMAND_FIRST);
    note->parameters[DEMAND_BEFORE_FAULTS] = ~0U;
  }
  bool retreated = true;
  for (size_t iteration = 0; retreated && iteration < MOST_ITERATIONS; iteration++) {
    retreated = false;
    VECTOR_EACH (i, &group) {
      unsigned *hoped = &note_of(analysis, group.items[i])->parameters[DEMAND_BEFORE_FAULTS];
      const unsigned found = demanded_parameters(analysis, group.items[i], DEMAND_BEFORE_FAULTS);
      retreated |= (*hoped & ~found) != 0;
      *hoped &= found;
    }
  }
  for (size_t i = 0; retreated && i < group.count; i++)
    note_of(analysis, group.items[i])->parameters[DEMAND_BEFORE_FAULTS] = 0;
}

// Outer functions come first.
static void summarize_all(Analysis *analysis, Term *term) {
  if (term->kind == TERM_FIX)
    summarize(analysis, term->functions);
  IR_EACH_CHILD (child, term)
    summarize_all(analysis, *child);
}

static void decide(void *context, Term **place) {
  Analysis *analysis = context;
  const Function *thunk = thunks_lone(*place);
  if (thunk != NULL)
    note_of(analysis, thunk)->runs_now =
        ask(analysis, DEMAND_FIRST, (*place)->next, thunk->variable) ||
        (!effects_of_function(analysis->effects, thunk, EFFECT_FAULT) &&
         ask(analysis, DEMAND_BEFORE_FAULTS, (*place)->next, thunk->variable));
}

static void run_now(void *context, Term **place) {
  Analysis *analysis = context;
  const Function *thunk = thunks_lone(*place);
  if (thunk != NULL && note_of(analysis, thunk)->runs_now) {
    thunks_run_now(analysis->ir, place);
    analysis->changed = true;
  }
}

bool strict_run(Ir *ir, Arena *scratch) {
  if (!ir_is_lazy(ir))
    return false;
  Analysis analysis = {
      .ir = ir, .effects = effects_analyze(ir, scratch), .notes = TABLE_OF(Note, scratch)};
  // A second sweep lets each function learn from those inside it and after it.
  for (size_t i = 0; i < SWEEPS; i++)
    summarize_all(&analysis, ir->main->body);
  ir_rewrite(&ir->main->body, decide, &analysis);
  ir_rewrite(&ir->main->body, run_now, &analysis);
  return analysis.changed;
}
