// Decoding, places in a source, and the layout of messages.
#include "support/text.h"
#include "tests/unit/reading.h"

#include <stdlib.h>
#include <string.h>

#define BYTES(literal) (literal), sizeof(literal) - 1

static const struct {
  const char *bytes;
  size_t length;
  const char *text;
} decodings[] = {
    {BYTES(""), ""},
    {BYTES("\xEF\xBB\xBFλx"), "λx"},
    {BYTES("a\r\nb\rc\nd\r"), "a\nb\nc\nd\n"},
    {BYTES("a\x1A"), "a"},
    {BYTES("\xFF\xFE\xBB\x03x\0\r\0\n\0"), "λx\n"},
    {BYTES("\xFE\xFF\x03\xBB\xD8\x35\xDF\x06"), "λ𝜆"},
    {BYTES("\xBB\x03x\0.\0x\0"), "λx.x"},
    {BYTES("\0x\0+\0y"), "x+y"},
    {BYTES("\xFF\xFE\0\0x\0\0\0"), "x"},
    {BYTES("\xFF\xFE\x35\xD8x\0y"), "\uFFFDx\uFFFD"},
    {BYTES("a\xF1o \x96 \xD7 \x92"), "año – × ’"},
    {BYTES("λ\xB5\xCE"), "λµÎ"},
    {BYTES("\x81"), "\xC2\x81"},
};

START_TEST(decodes) {
  const Source *source =
      source_create(unit_arena(), "p.lam", decodings[_i].bytes, decodings[_i].length);
  ck_assert_str_eq(source->text, decodings[_i].text);
  ck_assert_uint_eq(source->length, strlen(decodings[_i].text));
}

START_TEST(one_nul_does_not_make_utf16) {
  ck_assert_mem_eq(source_create(unit_arena(), "p.lam", BYTES("1 +\0 2"))->text, "1 +\0 2", 7);
}

// Each pair of surrogates straddles the end of a block, for some size of block.
START_TEST(long_utf16_keeps_its_pairs) {
  Text bytes = {.arena = unit_arena()};
  Text expected = {.arena = unit_arena()};
  text_append(&bytes, "\xFF\xFE");
  for (int i = 0; i < 5000; i++) {
    text_append(&bytes, "\x35\xD8\x06\xDF");
    text_append(&expected, "𝜆");
  }
  const Source *source = source_create(unit_arena(), "p.lam", bytes.bytes, bytes.length);
  ck_assert(strcmp(source->text, text_string(&expected)) == 0);
}

START_TEST(an_excerpt_keeps_its_line_numbers) {
  const Source *excerpt =
      source_excerpt(unit_arena(), (Span){reading_source("a\nb\ncd\ne\nf"), 4, 9});
  ck_assert_str_eq(excerpt->text, "cd\ne\n");
  ck_assert_uint_eq(source_position((Span){excerpt, 3, 4}).line, 4);
  ck_assert(source_spells(source_line(excerpt, 3), "cd"));
  ck_assert(source_spells(source_line(excerpt, 4), "e"));
}

// Line n holds n - 1 characters of two bytes, so lines and characters meet the index everywhere.
START_TEST(finds_every_place) {
  enum { LINES = 150 };
  Text text = {.arena = unit_arena()};
  for (uint32_t line = 1; line <= LINES; line++)
    for (uint32_t column = 1; column <= line; column++)
      text_append(&text, column == line ? "\n" : "λ");
  const Source *source = reading_source(text_string(&text));
  for (uint32_t line = 1, start = 0; line <= LINES; start += 2 * line++ - 1) {
    const Span whole = source_line(source, line);
    ck_assert(whole.start == start && whole.end == start + 2 * (line - 1));
    for (uint32_t column = 1; column <= line; column++) {
      const Position place = source_position((Span){source, start + 2 * (column - 1), whole.end});
      ck_assert(place.line == line && place.column == column);
    }
  }
}

static const char *report(Span span, bool color) {
  char *message = NULL;
  size_t length = 0;
  Diagnostics diagnostics = {.stream = open_memstream(&message, &length), .color = color};
  diagnostic_report(&diagnostics, SEVERITY_ERROR, span, "number %d", 1);
  fclose(diagnostics.stream);
  ck_assert_uint_eq(diagnostics.error_count, 1);
  const char *copy = arena_copy_text(unit_arena(), message, length);
  free(message);
  return copy;
}

static const char *report_at(const char *text, const char *part) {
  const uint32_t start = (uint32_t)(strstr(text, part) - text);
  return report((Span){reading_source(text), start, start + (uint32_t)strlen(part)}, false);
}

START_TEST(caret_allows_for_tabs_and_widths) {
  ck_assert_str_eq(report_at("one\n\t漢 e\u0301\t字x y", "字x"),
                   "p.lam:2:7: error: number 1\n"
                   "    2 |         漢 e\u0301    字x y\n"
                   "      |                 ^~~\n");
}

START_TEST(shows_no_control_character) {
  ck_assert_str_eq(report_at("\033[2J\u200B x\ny", "x\ny"), "p.lam:1:7: error: number 1\n"
                                                            "    1 | <U+001B>[2J<U+200B> x\n"
                                                            "      |                     ^\n");
}

START_TEST(shows_part_of_a_long_line) {
  const char *message = report_at(arena_format(unit_arena(), "%90000s%90000s", "x", "y"), "x");
  ck_assert_str_eq(message, arena_format(unit_arena(),
                                         "p.lam:1:90000: error: number 1\n    1 | ...%51s%102s\n"
                                         "      | %54s\n",
                                         "x", "...", "^"));
}

START_TEST(colors_only_on_request) {
  ck_assert_str_eq(report((Span){0}, false), "lambdac: error: number 1\n");
  ck_assert_ptr_nonnull(strstr(report((Span){0}, true), "\033[1;31merror:"));
}

void unit_register(TCase *tests) {
  tcase_add_loop_test(tests, decodes, 0, COUNT_OF(decodings));
  tcase_add_test(tests, one_nul_does_not_make_utf16);
  tcase_add_test(tests, long_utf16_keeps_its_pairs);
  tcase_add_test(tests, an_excerpt_keeps_its_line_numbers);
  tcase_add_test(tests, finds_every_place);
  tcase_add_test(tests, caret_allows_for_tabs_and_widths);
  tcase_add_test(tests, shows_no_control_character);
  tcase_add_test(tests, shows_part_of_a_long_line);
  tcase_add_test(tests, colors_only_on_request);
}
