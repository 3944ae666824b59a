// The stepper for a dialect with one next step. The evaluator waits after each line of its trace.
// Going back undoes nothing: it only shows the earlier lines again.
#include "repl/stepper.h"

typedef struct {
  Repl *repl;
  Arena *arena;
  Words lines;
  bool runs_on;
} Review;

// Moves among the lines so far, until the user leaves or goes past the last.
static Move review_lines(Review *review) {
  const Words *lines = &review->lines;
  for (size_t shown = lines->count - 1;;) {
    const Move move = stepper_ask(review->repl, review->arena, 1).move;
    if (move == MOVE_QUIT || (move != MOVE_BACK && shown + 1 == lines->count))
      return move;
    if (move == MOVE_BACK && shown == 0) {
      stepper_refuse_going_back(review->repl);
      continue;
    }
    do
      repl_print(review->repl, lines->items[move == MOVE_BACK ? --shown : ++shown]);
    while (move == MOVE_RUN && shown + 1 < lines->count);
    if (move == MOVE_RUN)
      return move;
  }
}

static bool wait_at_line(void *context, const char *line) {
  Review *review = context;
  if (review->runs_on)
    return true;
  words_add(review->arena, &review->lines, line);
  const bool was_interrupted = console_end_work(review->repl->console);
  const Move move = was_interrupted ? MOVE_QUIT : review_lines(review);
  console_begin_work(review->repl->console);
  review->runs_on = move == MOVE_RUN;
  return move != MOVE_QUIT;
}

void stepper_follow_trace(Repl *repl, const Program *program) {
  console_tell(repl->console, "Enter takes the next step; b goes back, r runs on, q leaves.\n");
  Review review = {repl, .arena = arena_create()};
  stepper_trace(repl, program, (Pause){wait_at_line, &review});
  arena_destroy(review.arena);
}
