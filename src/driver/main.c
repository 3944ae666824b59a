// The entry point: reads the command line, and performs its command on a large stack.
#include "driver/command_line.h"
#include "driver/subcommands.h"
#include "system/stack.h"

#include <signal.h>

static int perform(void *context) {
  return (int)subcommand_perform(context);
}

int main(int count, char **words) {
  // A write that fails must return, so that it can be reported and cleaned up after.
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
  Invocation *invocation = invocation_create(arena_create());
  const LamStatus status = command_line_read(invocation, count > 0 ? words + 1 : words);
  if (status == STATUS_OK)
    stack_run_compiler(invocation->arena, perform, invocation);
  arena_destroy(invocation->arena);
  return (int)status;
}
