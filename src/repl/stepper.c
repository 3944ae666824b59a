// What the two steppers share.
#include "repl/stepper.h"

#include "repl/input.h"

#include <stdlib.h>
#include <string.h>

// An answer is nothing, a number, or the start of a word.
static bool read_choice(const char *answer, size_t count, Choice *choice) {
  static const char *const words[] = {
      [MOVE_NEXT] = "next", [MOVE_BACK] = "back", [MOVE_RUN] = "run", [MOVE_QUIT] = "quit"};
  for (Move move = MOVE_NEXT; move <= MOVE_QUIT; move++) {
    if (strncmp(words[move], answer, strlen(answer)) == 0) {
      *choice = (Choice){.move = move};
      return true;
    }
  }
  char *end;
  *choice = (Choice){MOVE_NEXT, strtoul(answer, &end, 10)};
  return *end == '\0' && choice->number >= 1 && choice->number <= count;
}

Choice stepper_ask(Repl *repl, Arena *arena, size_t count) {
  for (;;) {
    Text line = {.arena = arena};
    if (repl->is_over || !input_read_line(repl, "step> ", &line))
      return (Choice){.move = MOVE_QUIT};
    const char *answer = input_trim(arena, text_string(&line), line.length);
    if (*answer == ':') {
      repl->pending = arena_format(repl->settings->arena, "%s\n", answer);
      return (Choice){.move = MOVE_QUIT};
    }
    Choice choice;
    if (read_choice(answer, count, &choice))
      return choice;
    repl_refuse(repl, "type %sEnter for the next step, 'b' to go back, 'r' to run on, or 'q'",
                count > 1 ? arena_format(arena, "a number up to %zu, ", count) : "");
  }
}

void stepper_refuse_going_back(const Repl *repl) {
  repl_refuse(repl, "this is the first step");
}

void stepper_trace(Repl *repl, const Program *program, Pause pause) {
  EvalOptions options = repl->settings->evaluation;
  options.trace = options.rules = true;
  options.layout.is_latex = false;
  options.pause = pause;
  session_evaluate(repl->session, program, &options);
}
