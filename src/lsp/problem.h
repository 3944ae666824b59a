// The compiler's messages about a document, and the fixes that their hints propose.
#ifndef LSP_PROBLEM_H
#define LSP_PROBLEM_H

#include "lsp/request.h"

// An array of diagnostics. One that is about an imported file is shown at the import.
json_t *problem_list(Request *request);

// `textDocument/codeAction`
json_t *problem_list_fixes(Request *request);

#endif
