// Needs a flat routine; leaves its control flow as `else`, `switch`, loops, `break` and `continue`
// wherever those can say it, and each `goto` to what comes next dropped.
//
//   if is_nil(x)          if is_nil(x)
//     A                     A
//     goto k        =>    else
//   B                       B
//   goto k                k:
//   k:
//
//   loop:                 loop:
//   if is_nil(x)          repeat
//     goto k        =>      if is_nil(x)
//   A                         break
//   goto loop               A
//   k:                    k:
//
// No step moves past another, so a `goto` that is left still means what it did. Labels stay.
#include "lower/lowerer.h"

enum { DEEPEST_NESTING = 16 }; // C compilers have a limit, and so have readers

typedef struct {
  Lowerer *lowerer;
  Block *next;              // where running off the end of the steps leads, or NULL
  Block *loop, *after_loop; // where `continue` and `break` lead, or NULL
  size_t depth;
} Context;

static Steps slice(Steps steps, size_t start, size_t end) {
  return (Steps){steps.items + start, end - start, 0};
}

// The block that starts at this index, if any does.
static Block *block_at(const Context *context, Steps steps, size_t index) {
  if (index == steps.count)
    return context->next;
  return steps.items[index]->kind == STEP_LABEL ? steps.items[index]->block : NULL;
}

static void note_target(void *set, Step *step) {
  if (step->kind == STEP_GOTO)
    set_add(*(Set *)set, step->block->index);
}

static Set targets_of(const Context *context, Steps steps) {
  Set targets = lower_block_set(context->lowerer);
  lower_each(steps, note_target, &targets);
  return targets;
}

// The two versions of a routine are nested apart.
static bool is_in_version(Steps steps, size_t index, const Step *model) {
  return index < steps.count && steps.items[index]->is_fallback == model->is_fallback;
}

// The end of the last block that goes back to the label at `start`, or to a loop inside that one.
// It is `start` if there is none.
static size_t end_of_loop(const Context *context, Steps steps, size_t start) {
  const Set heads = lower_block_set(context->lowerer);
  set_add(heads, steps.items[start]->block->index);
  size_t end = start;
  for (size_t first = start, last; is_in_version(steps, first, steps.items[start]); first = last) {
    for (last = first + 1; last < steps.count && steps.items[last]->kind != STEP_LABEL;)
      last++;
    const Set targets = targets_of(context, slice(steps, first, last));
    set_intersect(targets, heads);
    for (; set_count(targets) > 0 && end < last; end++)
      if (steps.items[end]->kind == STEP_LABEL && steps.items[end]->block->is_loop)
        set_add(heads, steps.items[end]->block->index);
  }
  return end;
}

// The index of the first block after the `if` at `start` that its body goes to; else `start`.
static size_t join_of(const Context *context, Steps steps, size_t start) {
  const Step *test = steps.items[start];
  if (test->odds == ODDS_RARE || context->depth >= DEEPEST_NESTING)
    return start;
  const Set targets = targets_of(context, test->body);
  for (size_t i = start + 1; i == steps.count || is_in_version(steps, i, test); i++) {
    const Block *block = block_at(context, steps, i);
    if (block != NULL && set_has(targets, block->index))
      return i;
  }
  return start;
}

static Steps nest(Context context, Steps steps);

// Each of these adds a step, and returns the index of the first that it did not take in.
static size_t nest_if(Context context, Steps steps, size_t start, Steps *result) {
  Step *test = steps.items[start];
  const size_t join = join_of(&context, steps, start);
  context.next = join == start ? NULL : block_at(&context, steps, join);
  context.depth++;
  test->body = nest(context, test->body);
  if (join > start)
    test->otherwise = nest(context, slice(steps, start + 1, join));
  if (test->body.count == 0) {
    test->body = test->otherwise;
    test->otherwise = (Steps){0};
    test->is_negated = !test->is_negated;
  }
  VECTOR_PUSH(context.lowerer->arena, result, test);
  return join > start ? join : start + 1;
}

static bool is_case_of(const Step *step, const Step *first) {
  return step->kind == STEP_IF && step->operation.variant != NULL && !step->is_negated &&
         step->operands.items[0] == first->operands.items[0];
}

// How many tests from `start` on ask one value for its constructor, each for another.
static size_t count_cases(const Context *context, Steps steps, size_t start) {
  size_t count = 0;
  for (; start + count < steps.count && is_case_of(steps.items[start + count], steps.items[start]);
       count++)
    for (size_t i = start; i < start + count; i++)
      if (steps.items[i]->operation.variant == steps.items[start + count]->operation.variant)
        return count;
  return context->depth < DEEPEST_NESTING ? count : 0;
}

// In C a `break` would leave only the `switch`, so a `goto` out of the loop stays.
static size_t nest_switch(Context context, Steps steps, size_t start, Steps *result) {
  const size_t rest = start + count_cases(&context, steps, start);
  size_t join = start;
  for (size_t i = start; i < rest; i++) {
    const size_t own = join_of(&context, steps, i);
    if (own > i && (join == start || own < join))
      join = own;
  }
  context.next = join == start ? NULL : block_at(&context, steps, join);
  context.after_loop = NULL;
  context.depth++;
  for (size_t i = start; i < rest; i++) {
    Step *test = steps.items[i];
    test->has_next_case = i + 1 < rest;
    test->body = nest(context, test->body);
    VECTOR_PUSH(context.lowerer->arena, result, test);
    result = &test->otherwise;
  }
  if (join > start)
    *result = nest(context, slice(steps, rest, join));
  return join > start ? join : rest;
}

static size_t nest_label(Context context, Steps steps, size_t start, Steps *result) {
  Step *label = steps.items[start];
  VECTOR_PUSH(context.lowerer->arena, result, label);
  const size_t end = label->block->is_loop && context.depth < DEEPEST_NESTING
                         ? end_of_loop(&context, steps, start)
                         : start;
  if (end == start)
    return start + 1;
  const Context inner = {context.lowerer, label->block, label->block,
                         block_at(&context, steps, end), context.depth + 1};
  lower_add(context.lowerer, result,
            (Step){.kind = STEP_LOOP,
                   .span = label->span,
                   .body = nest(inner, slice(steps, start + 1, end)),
                   .is_fallback = label->is_fallback});
  return end;
}

static size_t nest_simple(Context context, Steps steps, size_t index, Steps *result) {
  Step *step = steps.items[index];
  Block *target = step->kind == STEP_GOTO ? step->block : NULL;
  if (target != NULL && target == block_at(&context, steps, index + 1)) {
    target->edge_count--;
    return index + 1;
  }
  if (target != NULL && (target == context.loop || target == context.after_loop)) {
    step->kind = target == context.loop ? STEP_CONTINUE : STEP_BREAK;
    target->edge_count--;
  }
  VECTOR_PUSH(context.lowerer->arena, result, step);
  return index + 1;
}

static Steps nest(Context context, Steps steps) {
  Steps result = {0};
  for (size_t i = 0; i < steps.count;) {
    const StepKind kind = steps.items[i]->kind;
    i = (count_cases(&context, steps, i) > 1 ? nest_switch
         : kind == STEP_IF                   ? nest_if
         : kind == STEP_LABEL                ? nest_label
                                             : nest_simple)(context, steps, i, &result);
  }
  return result;
}

void lower_nest(Lowerer *lowerer) {
  lowerer->routine->steps = nest((Context){.lowerer = lowerer}, lowerer->routine->steps);
}
