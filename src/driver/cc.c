// Runs the C compiler in a private temporary folder, and explains its failures.
#include "driver/cc.h"

#include "driver/cc_command.h"
#include "system/file.h"
#include "system/process.h"
#include "system/words.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { OPEN_FOLDER_LIMIT = 16 };

static LamStatus refuse(Invocation *invocation, const char *compiler, const char *what,
                        const char *advice) {
  invocation_fail(invocation, LAM_STATUS_REFUSED, "the C compiler '%s' %s", compiler, what);
  invocation_advise(invocation, advice);
  invocation_advise(invocation, "'lambdac eval' runs a program with no C compiler");
  return LAM_STATUS_REFUSED;
}

static const char *describe_end(Arena *arena, ProcessEnd end) {
  if (end.how == PROCESS_NOT_STARTED)
    return arena_format(arena, "cannot be started: %s", strerror(end.code));
  if (end.how == PROCESS_KILLED)
    return arena_format(arena, "was ended by a signal: %s", strsignal(end.code));
  return end.code == 0 ? "made no executable"
                       : arena_format(arena, "failed with status %d", end.code);
}

static const char *advice_on_end(ProcessEnd end) {
  if (end.how == PROCESS_NOT_STARTED)
    return "install GCC or Clang (on Debian: apt install gcc libc6-dev), or name one in CC or --cc";
  return "it needs the C library, the Boehm collector and GMP "
         "(on Debian: apt install libc6-dev libgc-dev libgmp-dev); -v shows its command";
}

static LamStatus refuse_folder(Invocation *invocation, const char *folder, int reason) {
  invocation_fail(invocation, LAM_STATUS_EXHAUSTED, "cannot write temporary files in '%s': %s",
                  folder, strerror(reason));
  invocation_advise(invocation, "TMPDIR may name another folder");
  return LAM_STATUS_EXHAUSTED;
}

// Returns an `errno`, or 0.
static int write_files(Arena *arena, const char *folder, Texts files, Words *paths) {
  int reason = 0;
  for (size_t i = 0; reason == 0 && i < files.count; i++) {
    char *path = arena_format(arena, "%s/program%.0zu.c", folder, i);
    VECTOR_PUSH(arena, paths, path);
    reason = file_write_and_close(creat(path, S_IRUSR | S_IWUSR), &files.items[i]);
  }
  return reason;
}

static ProcessEnd run(Invocation *invocation, Commands commands, const Workplace *workplace,
                      const char *activity) {
  for (size_t i = 0; invocation_has(invocation, OPTION_VERBOSE) && i < commands.count; i++)
    fprintf(stderr, "%s\n", words_join(invocation->arena, commands.items[i]));
  const ProcessEnd end = process_run(invocation->arena, commands, workplace, activity);
  progress_wipe(workplace->progress);
  return end;
}

static LamStatus compile_in(Invocation *invocation, const Workplace *workplace, Texts files,
                            int *executable) {
  Arena *arena = invocation->arena;
  Words paths = {0};
  const int reason = write_files(arena, workplace->folder, files, &paths);
  if (reason != 0)
    return refuse_folder(invocation, workplace->folder, reason);
  const char *executable_path = arena_format(arena, "%s/program", workplace->folder);
  CcCommands commands;
  const LamStatus status = cc_command_make(invocation, paths, executable_path, &commands);
  if (status != STATUS_OK)
    return status;
  ProcessEnd end = run(invocation, commands.compiling, workplace, "compiling C");
  if (process_succeeded(end))
    end = run(invocation, (Commands){&commands.linking, 1, 0}, workplace,
              files.count == 1 ? "compiling C" : "linking");
  if (end.how == PROCESS_INTERRUPTED)
    return LAM_STATUS_REFUSED;
  if (process_succeeded(end)) {
    *executable = open(executable_path, O_RDONLY | O_CLOEXEC);
    if (*executable >= 0)
      return STATUS_OK;
  }
  return refuse(invocation, commands.linking.items[0], describe_end(arena, end),
                advice_on_end(end));
}

static int remove_entry(const char *path, const struct stat *entry LAM_UNUSED, int kind LAM_UNUSED,
                        struct FTW *place LAM_UNUSED) {
  remove(path);
  return 0;
}

LamStatus cc_compile(Invocation *invocation, Texts files, Progress *progress, int *executable) {
  char *folder = environment_temporary_name(invocation->arena);
  const Interrupts interrupts = interrupts_hold();
  LamStatus status;
  if (mkdtemp(folder) == NULL) {
    status = refuse_folder(invocation, environment_temporary_folder(), errno);
  } else {
    status = compile_in(invocation, &(Workplace){folder, &interrupts, progress}, files, executable);
    nftw(folder, remove_entry, OPEN_FOLDER_LIMIT, FTW_DEPTH | FTW_PHYS);
  }
  interrupts_release(&interrupts);
  return status;
}
