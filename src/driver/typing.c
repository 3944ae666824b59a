// Prints the views that were asked for, and then the type, or else why there is none.
#include "driver/typing.h"

#include "driver/load.h"
#include "repl/session.h"

static Typing *infer(const Invocation *invocation, const Program *program, Sheet *sheet,
                     Diagnostics *diagnostics) {
  TypeOptions options = load_type_options(invocation);
  options.trace = invocation_has(invocation, OPTION_TRACE);
  options.derive = invocation_has(invocation, OPTION_DERIVE);
  options.sheet = sheet;
  return invocation->session != NULL
             ? session_type(invocation->arena, invocation->session, program, options, diagnostics)
             : types_infer(invocation->arena, program, options, diagnostics);
}

LamStatus typing_print(Invocation *invocation) {
  const Program *program;
  LamStatus status = load_program(invocation, &program);
  if (status != STATUS_OK)
    return status;
  Sheet sheet = sheet_start(invocation->arena, invocation_layout(invocation));
  Messages messages = {.arena = invocation->arena};
  Diagnostics held = diagnostic_keep(&messages, &invocation->diagnostics);
  Typing *typing = infer(invocation, program, &sheet, &held);
  const char *types = typing == NULL ? "" : types_show_program(typing, &held);
  sheet_write_text(&sheet, types);
  sheet_write_text(&sheet, *types == '\0' ? "" : "\n");
  sheet_finish(&sheet);
  status = invocation_print(invocation, text_string(&sheet.text),
                            typing == NULL ? LAM_STATUS_REFUSED : STATUS_OK);
  diagnostic_pass_on(&invocation->diagnostics, &held);
  return status;
}
