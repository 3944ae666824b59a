// Needs an invocation that names a program; leaves its resolved syntax tree.
#include "driver/load.h"

#include "driver/fitness.h"
#include "driver/installation.h"
#include "repl/session.h"
#include "resolve/frontend.h"
#include "syntax/tree.h"
#include "system/source_file.h"

#include <string.h>
#include <unistd.h>

FrontendOptions load_frontend_options(const Invocation *invocation) {
  const Setting *settings = invocation->settings;
  if (invocation->session != NULL) {
    FrontendOptions options = invocation->session->reading;
    options.is_expression = true;
    return options;
  }
  return (FrontendOptions){
      .has_dialect = settings[OPTION_LANG].given,
      .dialect = (Dialect)settings[OPTION_LANG].number,
      .has_tuple_base = settings[OPTION_TUPLE_BASE].given,
      .tuple_base = (unsigned)settings[OPTION_TUPLE_BASE].number,
      .each_line = settings[OPTION_EACH_LINE].given,
      .has_letters = settings[OPTION_LETTERS].given,
      .io = settings[OPTION_IO].given ? (Io)(IO_BYTES + settings[OPTION_IO].number) : IO_NONE,
      .keeps_unused = settings[OPTION_NAMES].given,
      .folders = (const char *const *)invocation->folders.items,
      .folder_count = invocation->folders.count,
      .library = installation_find_modules(invocation->arena),
  };
}

TypeOptions load_type_options(const Invocation *invocation) {
  return (TypeOptions){.let_by_substitution = invocation->settings[OPTION_LET].number == LET_SUBST};
}

Typing *load_typing(const Invocation *invocation, const Program *program,
                    Diagnostics *diagnostics) {
  return types_infer(invocation->arena, program, load_type_options(invocation), diagnostics);
}

// After a file could not be read.
static void suggest_source(Invocation *invocation, const char *file) {
  const char *longer = arena_format(invocation->arena, "%s.lam", file);
  if (access(longer, R_OK) == 0)
    invocation_advise(invocation, arena_format(invocation->arena, "did you mean '%s'?", longer));
  else if (access(file, F_OK) != 0 && strpbrk(file, " \\") != NULL && strchr(file, '/') == NULL &&
           strstr(file, ".lam") == NULL)
    invocation_advise(invocation, "to give the program itself, put -e before it");
}

LamStatus load_source(Invocation *invocation, Operand operand, const Source **source) {
  *source = operand.text;
  if (operand.text != NULL)
    return STATUS_OK;
  const LamStatus status =
      source_file_read(invocation->arena, &invocation->diagnostics, operand.file, source);
  if (status != STATUS_OK)
    suggest_source(invocation, operand.file);
  return status;
}

static LamStatus read_program(Invocation *invocation, const Source *source, FrontendOptions options,
                              const Program **program) {
  if (invocation->session != NULL) {
    *program = session_read(invocation->session, source, options);
    return *program == NULL ? LAM_STATUS_REFUSED : STATUS_OK;
  }
  const LamStatus status = fitness_check_dialect(invocation, source, options);
  if (status != STATUS_OK)
    return status;
  *program = frontend_read(invocation->arena, source, &options, &invocation->diagnostics);
  if (*program == NULL || (invocation_has(invocation, OPTION_TYPED) &&
                           load_typing(invocation, *program, &invocation->diagnostics) == NULL))
    return LAM_STATUS_REFUSED;
  return STATUS_OK;
}

LamStatus load_read(Invocation *invocation, const Source *source, FrontendOptions options,
                    const Program **program) {
  const LamStatus status = read_program(invocation, source, options, program);
  if (status == STATUS_OK && invocation_has(invocation, OPTION_STRICT) &&
      invocation->diagnostics.warning_count > 0)
    return invocation_fail(invocation, LAM_STATUS_REFUSED,
                           "'-Werror' refuses a program that draws a warning");
  return status;
}

LamStatus load_program(Invocation *invocation, const Program **program) {
  const Source *source;
  const LamStatus status = load_source(invocation, invocation->operands.items[0], &source);
  return status == STATUS_OK
             ? load_read(invocation, source, load_frontend_options(invocation), program)
             : status;
}

const Program *load_enclose(const Invocation *invocation, const Program *program) {
  return invocation->session == NULL
             ? program
             : session_enclose(invocation->arena, invocation->session, program);
}

LamStatus load_runnable(Invocation *invocation, const Program **program) {
  const LamStatus status = load_program(invocation, program);
  if (status != STATUS_OK || (*program)->items.count == 0 || tree_last_expression(*program) != NULL)
    return status;
  const Item *last = &VECTOR_LAST(&(*program)->items);
  diagnostic_report(&invocation->diagnostics, SEVERITY_ERROR, last->span,
                    "there is nothing to run: add an expression after this last item%s",
                    last->kind == ITEM_REDUCTION ? ", or use 'lambdac check'" : "");
  return LAM_STATUS_REFUSED;
}
