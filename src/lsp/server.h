// `lambdac lsp`: a language server on standard input and output. It runs no program.
#ifndef LSP_SERVER_H
#define LSP_SERVER_H

#include "lsp/settings.h"
#include "system/status.h"

// Serves until the editor says `exit` or goes away. That is a failure unless it said `shutdown`.
LamStatus server_run(ServerSettings settings);

#endif
