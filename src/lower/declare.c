// Needs a nested routine, and what is live at each label; leaves each variable declared as late and
// as far in as it can be, and no label that nothing goes to.
//
// A list of steps declares the variables that its own steps name, and those that are live at its
// labels. Any other is left to the lists inside it, each of which may have one of its own.
#include "lower/lowerer.h"

enum { LONGEST_REACH = 8 }; // in steps, of one declaration of several variables

typedef struct {
  Lowerer *lowerer;
  Set set;
} Collector;

static void collect_reads(void *context, Step *step) {
  const Collector *collector = context;
  lower_add_operands(collector->lowerer, collector->set, step);
}

static void collect_names(void *context, Step *step) {
  const Collector *collector = context;
  collect_reads(context, step);
  if (step->result != NULL)
    lower_set_add(collector->lowerer, collector->set, step->result);
  if (step->kind == STEP_LABEL)
    set_unite(collector->set, step->block->live);
}

static Set collected(Lowerer *lowerer, Steps steps, void (*collect)(void *context, Step *step)) {
  Collector collector = {lowerer, lower_variable_set(lowerer)};
  lower_each(steps, collect, &collector);
  return collector.set;
}

// A `goto` into a list from outside it carries variables that must outlive that list.
static void collect_carried(Collector *collector, Steps steps, Set open_blocks) {
  open_blocks = set_copy(collector->lowerer->scratch, open_blocks);
  VECTOR_EACH (i, &steps)
    if (steps.items[i]->kind == STEP_LABEL)
      set_add(open_blocks, steps.items[i]->block->index);
  VECTOR_EACH (i, &steps) {
    const Step *step = steps.items[i];
    if (step->kind == STEP_GOTO && !set_has(open_blocks, step->block->index))
      set_unite(collector->set, step->block->live);
    if (step->kind == STEP_IF || step->kind == STEP_LOOP) {
      collect_carried(collector, step->body, open_blocks);
      collect_carried(collector, step->otherwise, open_blocks);
    }
  }
}

static Step *declaration_before(Lowerer *lowerer, Steps *steps, const Step *step) {
  for (size_t back = 1; back <= LONGEST_REACH && back <= steps->count; back++) {
    Step *earlier = steps->items[steps->count - back];
    if (earlier->kind == STEP_DECLARE && earlier->is_fallback == step->is_fallback)
      return earlier;
  }
  return lower_add(lowerer, steps, (Step){.kind = STEP_DECLARE, .is_fallback = step->is_fallback});
}

// Declares `wanted` for a step that is about to be added.
static void declare_for(Lowerer *lowerer, Steps *steps, Step *step, Set wanted, Set read) {
  SET_EACH (number, wanted) {
    Atom *variable = lowerer->variables.items[number];
    Step *declarer = variable == step->result && lower_is_assignment(step)
                         ? step
                         : declaration_before(lowerer, steps, step);
    VECTOR_PUSH(lowerer->arena, &declarer->declared,
                (Declared){variable, .is_unread = !set_has(read, number)});
  }
}

// `own` starts with any variables that the list must declare though its steps do not name them.
static Steps with_declarations(Lowerer *lowerer, Steps steps, Set declared, Set own) {
  const Set read = collected(lowerer, steps, collect_reads);
  VECTOR_EACH (i, &steps)
    collect_names(&(Collector){lowerer, own}, steps.items[i]);
  set_subtract(own, declared);
  declared = set_copy(lowerer->scratch, declared);
  set_unite(declared, own);
  Steps result = {0};
  VECTOR_EACH (i, &steps) {
    Step *step = steps.items[i];
    const Set wanted = collected(lowerer, (Steps){&step, 1, 0}, collect_names);
    set_intersect(wanted, own);
    set_subtract(own, wanted);
    declare_for(lowerer, &result, step, wanted, read);
    if (step->kind == STEP_IF || step->kind == STEP_LOOP) {
      step->body = with_declarations(lowerer, step->body, declared, lower_variable_set(lowerer));
      step->otherwise =
          with_declarations(lowerer, step->otherwise, declared, lower_variable_set(lowerer));
    }
    if (step->kind != STEP_LABEL || step->block->edge_count > 0)
      VECTOR_PUSH(lowerer->arena, &result, step);
  }
  return result;
}

static void note_return(void *routine, Step *step) {
  ((Routine *)routine)->returns |=
      step->kind == STEP_RETURN || (step->kind == STEP_CALL && step->result == NULL);
}

void lower_declare(Lowerer *lowerer) {
  Routine *routine = lowerer->routine;
  const Set read = collected(lowerer, routine->steps, collect_reads);
  const Set declared = lower_variable_set(lowerer);
  VECTOR_EACH (i, &routine->parameters) {
    const size_t number = lower_number(lowerer, routine->parameters.items[i]);
    set_add(declared, number);
    VECTOR_PUSH(lowerer->arena, &routine->declared,
                (Declared){routine->parameters.items[i], .is_unread = !set_has(read, number)});
  }
  Collector carried = {lowerer, lower_variable_set(lowerer)};
  collect_carried(&carried, routine->steps, lower_block_set(lowerer));
  routine->steps = with_declarations(lowerer, routine->steps, declared, carried.set);
  lower_each(routine->steps, note_return, routine);
}
