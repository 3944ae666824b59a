// Renames what a document defines, unless that would change what any name stands for.
#ifndef LSP_RENAMING_H
#define LSP_RENAMING_H

#include "lsp/request.h"

// `textDocument/prepareRename`
json_t *renaming_prepare(Request *request);

// `textDocument/rename`
json_t *renaming_perform(Request *request);

#endif
