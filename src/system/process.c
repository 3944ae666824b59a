// A child gets a process group of its own, so that one signal reaches a C compiler's assembler and
// linker too, whether the interrupt came from a terminal or was sent to lambdac alone.
#include "system/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

char **process_argument_list(Arena *arena, Words words) {
  char **list = ARENA_ARRAY(arena, char *, words.count + 1);
  VECTOR_EACH (i, &words)
    list[i] = words.items[i];
  return list;
}

static char **environment_with_folder(Arena *arena, const char *folder) {
  static const char prefix[] = "TMPDIR=";
  Words variables = {0};
  for (char **variable = environ; *variable != NULL; variable++) {
    if (strncmp(*variable, prefix, sizeof prefix - 1) != 0)
      VECTOR_PUSH(arena, &variables, *variable);
  }
  VECTOR_PUSH(arena, &variables, arena_format(arena, "%s%s", prefix, folder));
  return process_argument_list(arena, variables);
}

static void choose_attributes(posix_spawnattr_t *attributes, const Interrupts *interrupts) {
  // Outside the terminal's own group, writing a message could otherwise stop the child.
  sigset_t mask = interrupts->previous;
  sigaddset(&mask, SIGTTOU);
  posix_spawnattr_init(attributes);
  posix_spawnattr_setsigmask(attributes, &mask);
  posix_spawnattr_setpgroup(attributes, 0);
  posix_spawnattr_setflags(attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETPGROUP);
}

static int start(pid_t *child, char **words, char **environment, const Interrupts *interrupts) {
  posix_spawnattr_t attributes;
  choose_attributes(&attributes, interrupts);
  posix_spawn_file_actions_t streams;
  posix_spawn_file_actions_init(&streams);
  posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  if (fcntl(STDERR_FILENO, F_GETFD) < 0)
    posix_spawn_file_actions_addopen(&streams, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  posix_spawn_file_actions_adddup2(&streams, STDERR_FILENO, STDOUT_FILENO);
  const int reason = posix_spawnp(child, words[0], &streams, &attributes, words, environment);
  posix_spawn_file_actions_destroy(&streams);
  posix_spawnattr_destroy(&attributes);
  return reason;
}

static ProcessEnd await(pid_t child, const Interrupts *interrupts) {
  int status = 0;
  while (waitpid(child, &status, WNOHANG) == 0) {
    if (!interrupts_await_child(interrupts)) {
      // It needs no chance to tidy up: all its files are in a folder that is about to go.
      kill(-child, SIGKILL);
      waitpid(child, NULL, 0);
      return (ProcessEnd){PROCESS_INTERRUPTED, 0};
    }
  }
  if (WIFSIGNALED(status))
    return (ProcessEnd){PROCESS_KILLED, WTERMSIG(status)};
  return (ProcessEnd){PROCESS_EXITED, WEXITSTATUS(status)};
}

ProcessEnd process_run(Arena *arena, Words command, const char *folder,
                       const Interrupts *interrupts) {
  pid_t child;
  const int reason = start(&child, process_argument_list(arena, command),
                           environment_with_folder(arena, folder), interrupts);
  return reason == 0 ? await(child, interrupts) : (ProcessEnd){PROCESS_NOT_STARTED, reason};
}
