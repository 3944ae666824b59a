// A judgement takes one line, with its premises indented below it:
//
//   ⊢ \x. x : 'a -> 'a  [T-abs]
//     x : 'a ⊢ x : 'a  [T-var]
#include "show/plain.h"

#include <string.h>

enum { INDENT = 2, DEPTH_WIDTH = 6 };

// Past a quarter of the width, indentation starts again, and the depth stands in the margin.
static size_t indent(Text *page, size_t width, size_t depth) {
  const size_t levels = width / 4 / INDENT;
  const size_t start = page->length;
  if (levels == 0 || depth < levels)
    text_format(page, "%*s", (int)(depth * INDENT), "");
  else
    text_format(page, "%-*zu%*s", DEPTH_WIDTH, depth, (int)(depth % levels * INDENT), "");
  return page->length - start;
}

void plain_judgement(Text *page, size_t width, Fitter fitter, const Judgement *judgement) {
  const size_t taken =
      indent(page, width, judgement->depth) + strlen(judgement->rule) + strlen("  []");
  const size_t room = width == 0 ? SIZE_MAX : width - taken;
  fitter.arena = arena_create();
  text_format(page, "%s  [%s]\n", fit_judgement(&fitter, *judgement, room), judgement->rule);
  arena_destroy(fitter.arena);
}

// Breaks at the last blank that fits, if there is one.
void plain_footnote(Text *page, size_t width, const char *text) {
  const char *margin = "  ";
  do {
    size_t length = width == 0 ? strlen(text) : fit_start(text, width - strlen(margin));
    size_t blank = length;
    while (blank > 0 && text[length] != '\0' && text[blank] != ' ')
      blank--;
    length = blank > 0 ? blank : length;
    text_format(page, "%s%.*s\n", margin, (int)length, text);
    text += length + (text[length] == ' ');
    margin = "      ";
  } while (*text != '\0');
}
