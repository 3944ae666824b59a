// The preamble, and characters. pdflatex has few of Unicode's, so each beyond ASCII is written as a
// command, as a letter under an accent, or at the last as its code point.
#include "show/latex.h"

#include "show/sheet.h"

#include <ctype.h>
#include <string.h>
#include <uninorm.h>
#include <unistr.h>

enum { LONGEST_RUN = 40 }; // of characters with no place to break a line

void latex_begin(Text *document) {
  text_append(
      document,
      "\\documentclass{article}\n"
      "\\usepackage[a4paper,landscape,margin=15mm]{geometry}\n"
      "\\usepackage{color,graphicx}\n"
      "\\pagestyle{empty}\n"
      "\\setlength\\parindent{0pt}\n"
      "% \\infer{rule}{premises}{conclusion}\n"
      "\\newcommand\\infer[3]{{\\setbox0\\hbox{#2}\\setbox2\\hbox{\\strut#3}%\n"
      "  \\dimen0=\\wd0 \\ifdim\\wd2>\\dimen0 \\dimen0=\\wd2 \\fi\n"
      "  \\vbox{\\hbox to\\dimen0{\\hss\\box0\\hss}\\kern1pt\\hrule\\kern1pt\n"
      "    \\hbox to\\dimen0{\\hss\\box2\\hss}}\\raise7pt\\hbox{\\,\\scriptsize\\sffamily#1}}}\n"
      "\\newcommand\\tree[1]{\\par\\bigskip{\\setbox0\\hbox{#1}\\centerline{%\n"
      "  \\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\box0}\\else\\box0\\fi}}\\bigskip}\n"
      "\\newcommand\\row[1]{{\\raggedright\\hangindent4em\\noindent\\strut#1\\par}}\n"
      "\\begin{document}\n"
      "\\small\\ttfamily\\frenchspacing\n");
}

void latex_end(Text *document) {
  text_append(document, "\\row{}\n\\end{document}\n");
}

static const char *greek(ucs4_t character) {
  static const char *const capitals[] = {
      "A",       "B",        "\\Gamma",   "\\Delta", "E",    "Z",     "H",      "\\Theta", "I",
      "K",       "\\Lambda", "M",         "N",       "\\Xi", "O",     "\\Pi",   "P",       NULL,
      "\\Sigma", "T",        "\\Upsilon", "\\Phi",   "X",    "\\Psi", "\\Omega"};
  static const char *const small[] = {
      "\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
      "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
      "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
      "\\varphi", "\\chi",  "\\psi",   "\\omega"};
  if (character >= U'Α' && character <= U'Ω')
    return capitals[character - U'Α'];
  return character >= U'α' && character <= U'ω' ? small[character - U'α'] : NULL;
}

// What stands for a character in mathematics, or NULL.
static const char *symbol(ucs4_t character) {
  static const struct {
    ucs4_t character;
    const char *command;
  } symbols[] = {{U'⊢', "\\vdash"},
                 {U'⇓', "\\Downarrow"},
                 {U'↦', "\\mapsto"},
                 {U'→', "\\to"},
                 {U'⟨', "\\langle"},
                 {U'⟩', "\\rangle"},
                 {U'ℓ', "\\ell"},
                 {U'⊥', "\\bot"},
                 {U'∀', "\\forall"},
                 {U'…', "\\ldots"},
                 {U'ϕ', "\\phi"},
                 {U'ϵ', "\\epsilon"},
                 {U'□', "\\raise2pt\\hbox{\\fboxsep2pt\\fbox{}}"},
                 {U'ß', "\\mbox{\\ss}"}};
  for (size_t i = 0; i < sizeof symbols / sizeof *symbols; i++)
    if (symbols[i].character == character)
      return symbols[i].command;
  return greek(character);
}

static void write_ascii(Text *document, char character) {
  enum { STRAIGHT_QUOTE = 13 }; // in the typewriter font
  if (isalnum((unsigned char)character) || strchr("()+*=.,:;/|@", character) != NULL)
    text_append_bytes(document, &character, 1);
  else if (character == '~') // the typewriter's is an accent
    text_append(document, "\\raise-3pt\\hbox{\\char126}");
  else if (character == ' ' || character == '\t')
    text_append(document, "\\ ");
  else
    text_format(document, "\\char%d{}", character == '\'' ? STRAIGHT_QUOTE : character);
}

static bool write_accented(Text *document, ucs4_t character) {
  enum { FIRST_ACCENT = 0x300 };
  static const char accents[] = "`'^~= u.\" rHv"; // by their combining marks
  ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
  if (uc_canonical_decomposition(character, parts) != 2 || parts[0] > 'z' ||
      parts[1] - FIRST_ACCENT >= strlen(accents) || accents[parts[1] - FIRST_ACCENT] == ' ')
    return false;
  text_format(document, "{\\rmfamily\\%c{%c}}", accents[parts[1] - FIRST_ACCENT], (char)parts[0]);
  return true;
}

static void write_character(Text *document, ucs4_t character) {
  if ((character >= ' ' && character <= '~') || character == '\t')
    write_ascii(document, (char)character);
  else if (character >= U'₀' && character <= U'₉')
    text_format(document, "$_%u$", (unsigned)(character - U'₀'));
  else if (symbol(character) != NULL)
    text_format(document, "$%s$", symbol(character));
  else if (!write_accented(document, character))
    text_format(document, "{\\tiny U+%04X}", (unsigned)character);
}

// The length of the mark that the bytes start with, or 0.
static size_t write_mark(Text *document, const char *bytes, size_t length) {
  static const char *const marks[][2] = {{SHEET_MARK, "\\color{blue}"},
                                         {SHEET_UNMARK, "\\color{black}"}};
  for (size_t i = 0; i < 2; i++)
    if (length >= strlen(marks[i][0]) && memcmp(bytes, marks[i][0], strlen(marks[i][0])) == 0) {
      text_append(document, marks[i][1]);
      return strlen(marks[i][0]);
    }
  return 0;
}

// The lines of the document are kept short too, since TeX reads each whole.
void latex_escape(Text *document, const char *bytes, size_t length) {
  for (size_t done = 0, count = 1, run = 0; done < length; count++) {
    const size_t mark = write_mark(document, bytes + done, length - done);
    done += mark;
    if (mark > 0)
      continue;
    ucs4_t character;
    done += (size_t)u8_mbtouc(&character, (const uint8_t *)bytes + done, length - done);
    write_character(document, character);
    run = character == ' ' ? 0 : run + 1;
    text_append(document, run > LONGEST_RUN ? "\\allowbreak{}" : "");
    text_append(document, count % LONGEST_RUN == 0 ? "%\n" : "");
  }
}

void latex_line(Text *document, const char *bytes, size_t length) {
  text_append(document, "\\row{");
  latex_escape(document, bytes, length);
  text_append(document, "}\n");
}
