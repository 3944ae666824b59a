// The words that may stand at the cursor. The editor picks among them by what has been typed.
#ifndef LSP_OFFER_H
#define LSP_OFFER_H

#include "lsp/request.h"

// `textDocument/completion`: the names in scope, innermost first; the predefined; and keywords.
json_t *offer_list(Request *request);

#endif
