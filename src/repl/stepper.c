// In `pure` any redex may be picked, so the stepper keeps each term that it has passed. The other
// dialects have one next step: there the evaluator waits after each line of its trace, and going
// back shows the lines again.
#include "repl/stepper.h"

#include "repl/input.h"
#include "syntax/rename.h"
#include "syntax/substitute.h"
#include "syntax/tree.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LISTED = 30, LISTED_LENGTH = 60 };

typedef enum { ASK_NEXT, ASK_BACK, ASK_RUN, ASK_QUIT } Ask;

// `*number` is that of the redex, from 1 up to `count`; or 0 for the one that is next anyway.
static bool read_answer(const char *word, size_t count, Ask *ask, size_t *number) {
  static const char *const words[] = {
      [ASK_NEXT] = "next", [ASK_BACK] = "back", [ASK_RUN] = "run", [ASK_QUIT] = "quit"};
  char *end;
  *number = strtoul(word, &end, 10);
  *ask = ASK_NEXT;
  if (*end == '\0')
    return *word == '\0' || (*number >= 1 && *number <= count);
  for (*number = 0; *ask < ASK_QUIT && strncmp(words[*ask], word, strlen(word)) != 0;)
    ++*ask;
  return strncmp(words[*ask], word, strlen(word)) == 0;
}

// A command leaves the stepper, and is then the next input.
static Ask ask_user(Repl *repl, Arena *arena, size_t count, size_t *number) {
  for (;;) {
    Text line = {.arena = arena};
    if (repl->is_over || !input_read_line(repl, "step> ", &line))
      return ASK_QUIT;
    const char *word = input_trim(arena, text_string(&line), line.length);
    if (*word == ':') {
      repl->pending = arena_format(repl->settings->arena, "%s\n", word);
      return ASK_QUIT;
    }
    Ask ask;
    if (read_answer(word, count, &ask, number))
      return ask;
    repl_refuse(repl, "type %sEnter for the next step, 'b' to go back, 'r' to run on, or 'q'",
                count > 1 ? arena_format(arena, "a number up to %zu, ", count) : "");
  }
}

static void refuse_going_back(Repl *repl) {
  repl_refuse(repl, "this is the first step");
}

// ---- One next step ------------------------------------------------------------------------------

typedef struct {
  Repl *repl;
  Arena *arena;
  Words lines;
  bool runs_on;
} Review;

static Ask review_lines(Review *review) {
  const Words *lines = &review->lines;
  for (size_t shown = lines->count - 1;;) {
    const Ask ask = ask_user(review->repl, review->arena, 1, &(size_t){0});
    if (ask == ASK_QUIT || (ask != ASK_BACK && shown + 1 == lines->count))
      return ask;
    if (ask == ASK_BACK && shown == 0) {
      refuse_going_back(review->repl);
      continue;
    }
    do
      repl_print(review->repl, lines->items[ask == ASK_BACK ? --shown : ++shown]);
    while (ask == ASK_RUN && shown + 1 < lines->count);
    if (ask == ASK_RUN)
      return ask;
  }
}

static bool wait_at_line(void *context, const char *line) {
  Review *review = context;
  if (review->runs_on)
    return true;
  words_add(review->arena, &review->lines, line);
  const bool was_interrupted = console_end_work(review->repl->console);
  const Ask ask = was_interrupted ? ASK_QUIT : review_lines(review);
  console_begin_work(review->repl->console);
  review->runs_on = ask == ASK_RUN;
  return ask != ASK_QUIT;
}

static void trace(Repl *repl, const Program *program, Pause pause) {
  EvalOptions options = repl->settings->evaluation;
  options.trace = options.rules = true;
  options.layout.is_latex = false;
  options.pause = pause;
  session_evaluate(repl->session, program, &options);
}

// ---- Any redex ----------------------------------------------------------------------------------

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
  redex = redex != NULL ? redex : redexes.items[0];
  Expression *next = redex_reduct(walk->arena, term, redex).term;
  if (next == NULL) {
    status_fail(walk->repl->settings->diagnostics, LAM_STATUS_EXHAUSTED,
                "the term would have more than the limit of %d nodes", REDEX_SIZE_LIMIT);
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
    size_t number = 0;
    const Ask ask = ask_user(repl, walk->arena, redexes.count, &number);
    if (ask == ASK_RUN)
      trace(repl, present_program(walk), (Pause){0});
    if (ask == ASK_RUN || ask == ASK_QUIT)
      return;
    rule = ask == ASK_NEXT ? take_step(walk, redexes, number) : NULL;
    if (ask == ASK_BACK && walk->terms.count == 1)
      refuse_going_back(repl);
    else if (ask == ASK_BACK)
      walk->terms.count--;
  }
}

void stepper_run(Repl *repl, const Program *program) {
  Arena *arena = arena_create();
  console_tell(
      repl->console,
      program->dialect == DIALECT_PURE
          ? "A number takes that step, and Enter the next; b goes back, r runs on, q leaves.\n"
          : "Enter takes the next step; b goes back, r runs on, q leaves.\n");
  if (program->dialect == DIALECT_PURE) {
    Walk walk = {repl, program, .arena = arena};
    VECTOR_PUSH(arena, &walk.terms, program->terms.items[0]);
    walk_on(&walk);
  } else {
    trace(repl, program, (Pause){wait_at_line, &(Review){repl, .arena = arena}});
  }
  arena_destroy(arena);
}
