// Needs an invocation; gives the language server its settings, and leaves the server's status.
#include "driver/editor.h"

#include "driver/configuration.h"
#include "driver/load.h"
#include "lsp/server.h"

LamStatus editor_serve(Invocation *invocation) {
  return server_run((ServerSettings){.reading = load_frontend_options(invocation),
                                     .typing = load_type_options(invocation),
                                     .is_typed = invocation_has(invocation, OPTION_TYPED),
                                     .hides_warnings = invocation_has(invocation, OPTION_QUIET),
                                     .is_strict = invocation_has(invocation, OPTION_STRICT),
                                     .version = CONFIGURED_VERSION});
}
