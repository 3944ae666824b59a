// The compiler's messages about a document.
#ifndef LSP_PROBLEM_H
#define LSP_PROBLEM_H

#include "lsp/request.h"

// An error or a warning, and then its notes.
typedef VECTOR(const Message) Problem;
typedef VECTOR(Problem) Problems;

Problems problem_find_all(const Request *request);

// Where in the document it is shown: at the first place that it names, or at the import of that.
Span problem_anchor(const Request *request, Problem problem);

// The protocol's diagnostic for one; and an array of those for all.
json_t *problem_describe(Request *request, Problem problem);
json_t *problem_list(Request *request);

#endif
