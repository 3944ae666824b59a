// From a name to its definition, and to its uses in the document.
#ifndef LSP_NAVIGATION_H
#define LSP_NAVIGATION_H

#include "lsp/request.h"

// `textDocument/definition`. That of an import is the file.
json_t *navigation_find_definition(Request *request);

// `textDocument/references`
json_t *navigation_list_references(Request *request);

#endif
