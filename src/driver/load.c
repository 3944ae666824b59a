// Needs an invocation that names a program; leaves its resolved syntax tree.
#include "driver/load.h"

#include "driver/fitness.h"
#include "driver/installation.h"
#include "resolve/frontend.h"
#include "syntax/tree.h"
#include "system/source_file.h"

#include <string.h>

static LamStatus choose_source(Invocation *invocation, const Source **source) {
  const char *text = invocation->settings[OPTION_TEXT].text;
  if (text == NULL)
    return source_file_read(invocation->arena, &invocation->diagnostics, invocation->file, source);
  *source = source_create(invocation->arena, "<command line>", text, strlen(text));
  return STATUS_OK;
}

FrontendOptions load_frontend_options(const Invocation *invocation) {
  const Setting *settings = invocation->settings;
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

LamStatus load_program(Invocation *invocation, const Program **program) {
  Diagnostics *diagnostics = &invocation->diagnostics;
  const FrontendOptions options = load_frontend_options(invocation);
  const Source *source = NULL;
  LamStatus status = choose_source(invocation, &source);
  if (status == STATUS_OK)
    status = fitness_check_dialect(invocation, source, options);
  if (status != STATUS_OK)
    return status;
  *program = frontend_read(invocation->arena, source, &options, diagnostics);
  if (*program == NULL || (invocation_has(invocation, OPTION_TYPED) &&
                           load_typing(invocation, *program, diagnostics) == NULL))
    return LAM_STATUS_REFUSED;
  return STATUS_OK;
}

LamStatus load_runnable(Invocation *invocation, const Program **program) {
  const LamStatus status = load_program(invocation, program);
  if (status != STATUS_OK || (*program)->items.count == 0 || tree_last_expression(*program) != NULL)
    return status;
  diagnostic_report(&invocation->diagnostics, SEVERITY_ERROR, VECTOR_LAST(&(*program)->items).span,
                    "there is nothing to run: add an expression after this last item");
  return LAM_STATUS_REFUSED;
}
