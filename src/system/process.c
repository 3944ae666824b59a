// A child gets a process group of its own, so that one signal reaches a C compiler's assembler and
// linker too, whether the interrupt came from a terminal or was sent to lambdac alone.
#include "system/process.h"

#include <fcntl.h>
#include <sched.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifndef __linux__
extern char **environ; // only Linux has it in a header
#endif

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

typedef struct {
  VECTOR(pid_t) running;
  size_t ended;
  ProcessEnd end;
} Crew;

bool process_succeeded(ProcessEnd end) {
  return end.how == PROCESS_EXITED && end.code == 0;
}

// Returns whether any child had ended.
static bool reap(Crew *crew) {
  VECTOR_EACH (i, &crew->running) {
    int status = 0;
    if (waitpid(crew->running.items[i], &status, WNOHANG) == 0)
      continue;
    crew->running.items[i] = VECTOR_LAST(&crew->running);
    crew->running.count--;
    crew->ended++;
    crew->end = WIFSIGNALED(status) ? (ProcessEnd){PROCESS_KILLED, WTERMSIG(status)}
                                    : (ProcessEnd){PROCESS_EXITED, WEXITSTATUS(status)};
    return true;
  }
  return false;
}

static void start_next(Arena *arena, Crew *crew, Words command, const Workplace *workplace) {
  pid_t child;
  const int reason =
      start(&child, process_argument_list(arena, command),
            environment_with_folder(arena, workplace->folder), workplace->interrupts);
  if (reason == 0)
    VECTOR_PUSH(arena, &crew->running, child);
  else
    crew->end = (ProcessEnd){PROCESS_NOT_STARTED, reason};
}

static void signal_all(const Crew *crew, int number) {
  VECTOR_EACH (i, &crew->running)
    kill(-crew->running.items[i], number);
}

static void await(Crew *crew, const Interrupts *interrupts) {
  const Event event = interrupts_await(interrupts);
  if (event == EVENT_INTERRUPT)
    crew->end = (ProcessEnd){PROCESS_INTERRUPTED, 0};
  if (event != EVENT_STOP)
    return;
  signal_all(crew, SIGSTOP);
  interrupts_stop();
  signal_all(crew, SIGCONT);
}

// Those that this process may run on, where the system can tell.
static size_t processor_count(void) {
  long count = sysconf(_SC_NPROCESSORS_ONLN);
#ifdef CPU_COUNT
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    count = CPU_COUNT(&allowed);
#endif
  return count > 1 ? (size_t)count : 1;
}

ProcessEnd process_run(Arena *arena, Commands commands, const Workplace *workplace,
                       const char *activity) {
  signal(SIGCHLD, SIG_DFL); // if our parent left it ignored, a child's status would be lost
  const size_t processors = processor_count();
  Crew crew = {.end = {PROCESS_EXITED, 0}};
  while (crew.ended < commands.count && process_succeeded(crew.end)) {
    const size_t started = crew.ended + crew.running.count;
    progress_show(workplace->progress, commands.count > 1 ? "%s, %zu of %zu files done" : "%s",
                  activity, crew.ended, commands.count);
    if (started < commands.count && crew.running.count < processors)
      start_next(arena, &crew, commands.items[started], workplace);
    else if (!reap(&crew))
      await(&crew, workplace->interrupts);
  }
  // They need no chance to tidy up: all their files are in a folder that is about to go.
  signal_all(&crew, SIGKILL);
  VECTOR_EACH (i, &crew.running)
    waitpid(crew.running.items[i], NULL, 0);
  return crew.end;
}
