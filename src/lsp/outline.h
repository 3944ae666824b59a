// What a document defines at its top.
#ifndef LSP_OUTLINE_H
#define LSP_OUTLINE_H

#include "lsp/request.h"

// `textDocument/documentSymbol`
json_t *outline_list(Request *request);

#endif
