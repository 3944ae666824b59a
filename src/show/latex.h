// The pieces of a document for pdflatex, which needs only packages that every LaTeX has.
#ifndef SHOW_LATEX_H
#define SHOW_LATEX_H

#include "show/fit.h"
#include "support/text.h"

void latex_begin(Text *document);
void latex_end(Text *document);

// Any bytes, as typewriter text in which nothing is a command.
void latex_escape(Text *document, const char *bytes, size_t length);

// The same as a paragraph.
void latex_line(Text *document, const char *bytes, size_t length);

// latex_tree.c: proof trees that each fit a page. `part_count` numbers those that are set apart.
void latex_trees(Text *document, const Fitter *fitter, const Derivation *derivation,
                 size_t *part_count);

#endif
