// The stepper for `pure`. It rewrites the term itself, and keeps each that it has passed.
//
//     (\x. x x) ((\y. y) z)     has redex 1, the whole, and redex 2, `(\y. y) z`
//   → (\x. x x) z  [β]          after the answer 2
#include "repl/stepper.h"

#include "syntax/print.h"
#include "syntax/rename.h"
#include "syntax/substitute.h"
#include "syntax/tree.h"

enum { MOST_LISTED = 30, LISTED_LENGTH = 60 };

typedef struct {
  Repl *repl;
  const Program *program;
  Arena *arena;
  Expressions terms; // from the first to the present one
} Walk;

static void show_term(const Walk *walk, const char *rule, Expressions redexes) {
  PrintOptions printing = print_options_for(walk->program);
  Text text = {.arena = walk->arena};
  text_append(&text, rule == NULL ? "  " : "→ ");
  print_expression(&text, &printing, VECTOR_LAST(&walk->terms));
  text_append(&text, rule == NULL ? "\n" : arena_format(walk->arena, "  [%s]\n", rule));
  printing.limit = LISTED_LENGTH;
  for (size_t i = 0; i < redexes.count && i < MOST_LISTED; i++) {
    text_format(&text, "%5zu  %s  ", i + 1, redex_rule(redex_kind(redexes.items[i])));
    print_expression(&text, &printing, redexes.items[i]);
    text_append(&text, "\n");
  }
  if (redexes.count > MOST_LISTED)
    text_format(&text, "       and so on, up to %zu\n", redexes.count);
  repl_print(walk->repl, text_string(&text));
}

// Gives a binder its index, and a name that outlasts the walk.
static void adopt(void *context, Binder *binder) {
  FrontendScope *scope = context;
  binder->name = name_intern(scope->names, binder->name->text, binder->name->length);
  binder->index = scope->binder_count++;
}

// The present term as an input, which the session may keep.
static Program *present_program(const Walk *walk) {
  Arena *arena = walk->repl->settings->arena;
  Program *program =
      tree_with_term(arena, walk->program, substitute_copy(arena, VECTOR_LAST(&walk->terms)));
  rename_move(arena, program->terms.items[0], adopt, &walk->repl->session->scope);
  program->binder_count = walk->repl->session->scope.binder_count;
  return program;
}

// Returns the step's rule, or NULL if it could not be taken.
static const char *take_step(Walk *walk, Expressions redexes, size_t number) {
  const EvalOptions *options = &walk->repl->settings->evaluation;
  Expression *term = VECTOR_LAST(&walk->terms);
  const Expression *redex =
      number == 0 ? redex_next(term, options->order) : redexes.items[number - 1];
  if (redex == NULL) // the order would stop here
    redex = redexes.items[0];
  Expression *next = redex_reduct(walk->arena, term, redex).term;
  if (next == NULL) {
    repl_refuse(walk->repl, "the term would have more than the limit of %d nodes",
                REDEX_SIZE_LIMIT);
    return NULL;
  }
  VECTOR_PUSH(walk->arena, &walk->terms, next);
  return redex_rule(redex_kind(redex));
}

static void walk_on(Walk *walk) {
  Repl *repl = walk->repl;
  for (const char *rule = NULL;;) {
    const Expressions redexes =
        redex_list(walk->arena, VECTOR_LAST(&walk->terms), repl->settings->evaluation.eta);
    show_term(walk, rule, redexes);
    if (redexes.count == 0) {
      session_evaluate(repl->session, present_program(walk), &repl->settings->evaluation);
      return;
    }
    const Choice choice = stepper_ask(repl, walk->arena, redexes.count);
    if (choice.move == MOVE_RUN)
      stepper_trace(repl, present_program(walk), (Pause){0});
    if (choice.move == MOVE_RUN || choice.move == MOVE_QUIT)
      return;
    rule = NULL;
    if (choice.move == MOVE_NEXT)
      rule = take_step(walk, redexes, choice.number);
    else if (walk->terms.count == 1)
      stepper_refuse_going_back(repl);
    else
      walk->terms.count--;
  }
}

void stepper_pick_redexes(Repl *repl, const Program *program) {
  console_tell(repl->console,
               "A number takes that step, and Enter the next; b goes back, r runs on, q leaves.\n");
  Walk walk = {repl, program, .arena = arena_create()};
  VECTOR_PUSH(walk.arena, &walk.terms, program->terms.items[0]);
  walk_on(&walk);
  arena_destroy(walk.arena);
}
