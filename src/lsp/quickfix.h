// The fixes that the compiler's hints propose.
#ifndef LSP_QUICKFIX_H
#define LSP_QUICKFIX_H

#include "lsp/request.h"

// `textDocument/codeAction`
json_t *quickfix_list(Request *request);

#endif
