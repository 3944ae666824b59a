// The sheet of an evaluation. In LaTeX, all that the program prints goes into the document, which
// is written once it is whole.
#ifndef EVAL_DOCUMENT_H
#define EVAL_DOCUMENT_H

#include "show/sheet.h"

// The sheet must not move until it is closed.
void document_open(Sheet *sheet, Layout layout);

// Moves what the sheet holds to standard output.
void document_flush(Sheet *sheet);

// Ends the document and writes it. That may fault, and then leaves nothing to write.
void document_close(Sheet *sheet);

#endif
