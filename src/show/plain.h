// Derivations as plain lines, for a terminal of some width. A width of 0 sets no limit.
#ifndef SHOW_PLAIN_H
#define SHOW_PLAIN_H

#include "show/fit.h"
#include "support/text.h"

void plain_judgement(Text *page, size_t width, Fitter fitter, const Judgement *judgement);

// Indented, on as many lines as it needs.
void plain_footnote(Text *page, size_t width, const char *text);

#endif
