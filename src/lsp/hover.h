// The type of what is under the pointer.
#ifndef LSP_HOVER_H
#define LSP_HOVER_H

#include "lsp/request.h"

// `textDocument/hover`. There is none in `pure`, which has no types.
json_t *hover_describe(Request *request);

#endif
