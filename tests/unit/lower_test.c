// The lower IR: what lowering makes of a program, and what its checker finds when that is broken.
#include "cps/convert.h"
#include "lower/lowerer.h"
#include "tests/unit/compile.h"
#include "tests/unit/harness.h"

// A phrase stands `count` times in the lower IR, after the passes that make calls known.
typedef struct {
  const char *phrase;
  size_t count;
  const char *source;
} Example;

static const Example examples[] = {
    // A value is saved once for all calls, and fetched only where it is read.
    {"] = x", 1, "\\f. print 0; \\x. print 1; print 2; print 3; x"},
    {"x = root[", 1, "\\f. print 0; \\x. print 1; print 2; print 3; x"},
    // A dead value's slot is cleared or reused, and a boolean needs none.
    {"root[0] = 0", 1, "\\a b. print 1; print a; b"},
    {"root[", 0, "\\a. let b = a < 1 in print 1; b"},
    // Room is asked for once for all that is made together, and again after a call.
    {"make_room", 1, "\\a. [(a, a), (a, a, a)]"},
    {"make_room", 2, "\\f. (f (f, f), f)"},
    {"make_room() keeping (a)", 1, "\\a. a :: a"},
    // A force in the tail of a thunk is left to the runtime.
    {"force(", 1, "#lang normal\n\\c x. [if c then x else 0]"},
};

START_TEST(shows_what_it_should) {
  const Example *example = &examples[_i];
  const char *listing = compile_stage(unit_arena(), example->source, "uncurry,shrink", STAGE_LOWER);
  ck_assert_msg(compile_count(listing, example->phrase) == example->count, "'%s' in:\n%s",
                example->phrase, listing);
}

// The routine of the program's one abstraction, with its roots, as the checker gets it.
static Lowerer *lower_abstraction(const char *source) {
  Arena *arena = unit_arena();
  Ir *ir = convert_program(arena, compile_parse(arena, source), false);
  Layout *layout = layout_create(ir, arena);
  Routine *routine = ARENA_NEW(arena, Routine);
  routine->plan = layout_plan(layout, ir->main->body->functions.items[0]);
  Lowerer *lowerer = ARENA_NEW(arena, Lowerer);
  *lowerer = (Lowerer){.ir = ir,
                       .layout = layout,
                       .arena = arena,
                       .numbers = TABLE_OF(size_t, arena),
                       .blocks = TABLE_OF(Block *, arena),
                       .routine = routine,
                       .scratch = arena};
  lower_build(lowerer);
  lower_number_variables(lowerer);
  lower_prune(lowerer);
  lower_make_room(lowerer);
  lower_keep_roots(lowerer);
  ck_assert_ptr_null(lower_check(lowerer));
  return lowerer;
}

// The checker's complaint, once the step at `index` is taken out.
typedef struct {
  size_t index;
  const char *complaint;
} Breakage;

// save x, print, make room, tuple, fetch x, fill, save it, print, fetch it, return
static const char sound_source[] = "\\x. print 1; let y = (x, x, x) in print 2; y";

static const Breakage breakages[] = {
    {0, "a temporary among the roots may hold anything"},
    {2, "y is made without asking for room"},
    {4, "x is read when it is stale or unset"},
    {5, "a temporary may be collected before it is filled"},
    {6, "x is a dead root"},
    {9, "a temporary is the last thing on a path with no end"},
};

START_TEST(the_checker_misses_no_step) {
  Lowerer *lowerer = lower_abstraction(sound_source);
  Steps *steps = &lowerer->routine->steps;
  ck_assert_uint_eq(steps->count, 10);
  for (size_t i = breakages[_i].index + 1; i < steps->count; i++)
    steps->items[i - 1] = steps->items[i];
  steps->count--;
  ck_assert_pstr_eq(lower_check(lowerer), breakages[_i].complaint);
}

void unit_register(TCase *tests) {
  tcase_add_loop_test(tests, shows_what_it_should, 0, COUNT_OF(examples));
  tcase_add_loop_test(tests, the_checker_misses_no_step, 0, COUNT_OF(breakages));
}
