// Strings the stages together: load, emit, compile the C, and write or start the result.
#include "driver/build.h"

#include "driver/cc.h"
#include "driver/destination.h"
#include "driver/emitters.h"
#include "driver/load.h"
#include "eval/names.h"
#include "system/executable.h"
#include "system/file.h"
#include "system/output.h"
#include "system/words.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

// As `load_runnable`, with all that the back end needs.
static LamStatus load_for_backend(Invocation *invocation, const Program **program) {
  const LamStatus status = load_runnable(invocation, program);
  if (status == STATUS_OK && invocation->session != NULL)
    *program = load_enclose(invocation, *program);
  else if (status == STATUS_OK && invocation_has(invocation, OPTION_NAMES))
    *program = names_find_all(invocation->arena, *program, invocation_has(invocation, OPTION_ETA));
  return status;
}

static LamStatus compile(Invocation *invocation, const Program *program, int *executable) {
  Progress progress = progress_start();
  BackendOptions options = emit_options(invocation);
  options.progress = &progress;
  const Texts files = backend_c_files(invocation->arena, program, &options);
  progress_wipe(&progress);
  return cc_compile(invocation, files, &progress, executable);
}

static LamStatus write_executable(Invocation *invocation, const Program *program,
                                  const char *path) {
  int executable;
  const LamStatus status = compile(invocation, program, &executable);
  if (status != STATUS_OK)
    return status;
  Text contents = {.arena = invocation->arena};
  const int reason = file_read(executable, SIZE_MAX, &contents);
  close(executable);
  if (reason != 0)
    return invocation_fail(invocation, LAM_STATUS_REFUSED,
                           "cannot read what the C compiler made: %s", strerror(reason));
  return output_write(invocation->arena, &invocation->diagnostics, path, OUTPUT_EXECUTABLE,
                      &contents);
}

LamStatus build_output(Invocation *invocation) {
  const Program *program;
  const char *path;
  const bool prints_source =
      invocation->emitter != NULL && emitter_prints_source(invocation->emitter);
  LamStatus status =
      prints_source ? load_program(invocation, &program) : load_for_backend(invocation, &program);
  if (status == STATUS_OK)
    status = destination_choose(invocation, program, &path);
  if (status != STATUS_OK)
    return status;
  if (invocation->emitter == NULL)
    return write_executable(invocation, program, path);
  const Text listing = invocation->emitter->emit(invocation, program);
  if (invocation->diagnostics.error_count > 0)
    return LAM_STATUS_REFUSED;
  status = output_write(invocation->arena, &invocation->diagnostics, path, OUTPUT_TEXT, &listing);
  invocation->output_has_failed = status != STATUS_OK;
  return status;
}

static LamStatus start(Invocation *invocation, int executable, const char *name) {
  Words words = {0};
  words_add(invocation->arena, &words, name);
  VECTOR_EACH (i, &invocation->arguments)
    words_add(invocation->arena, &words, invocation->arguments.items[i]);
  const int reason = executable_start(invocation->arena, executable, words);
  close(executable);
  invocation_fail(invocation, LAM_STATUS_REFUSED, "cannot start the compiled program: %s",
                  strerror(reason));
  if (reason == EACCES)
    invocation_advise(invocation, "set TMPDIR to a folder from which programs may be started");
  return LAM_STATUS_REFUSED;
}

LamStatus build_and_run(Invocation *invocation) {
  const Program *program;
  int executable;
  LamStatus status = load_for_backend(invocation, &program);
  if (status == STATUS_OK)
    status = compile(invocation, program, &executable);
  return status == STATUS_OK ? start(invocation, executable, program->source->path) : status;
}
