// Commands as text: splitting CC and CFLAGS, and quoting for -v.
#include "support/text.h"
#include "system/words.h"
#include "tests/unit/harness.h"

// Each word is shown in brackets. NULL means that the text is refused.
static const struct {
  const char *text, *words;
} splits[] = {
    {"", ""},
    {" \tccache\n gcc ", "[ccache][gcc]"},
    {"'my cc' -D\"A B\"=1", "[my cc][-DA B=1]"},
    {"a\\ b '' \\'", "[a b][][']"},
    {"'a\\' \"a\\\"\\n\"", "[a\\][a\"\\n]"},
    {"$HOME ~ * `a` ; #", "[$HOME][~][*][`a`][;][#]"},
    {"a\\", "[a\\]"},
    {"a 'b", NULL},
    {"\"a\\\"", NULL},
};

static const char *bracket(Arena *arena, Words words) {
  Text text = {.arena = arena};
  VECTOR_EACH (i, &words)
    text_format(&text, "[%s]", words.items[i]);
  return text_string(&text);
}

START_TEST(splitting_honours_quotes_and_expands_nothing) {
  Arena *arena = unit_arena();
  Words words = {0};
  const bool is_read = words_split(arena, &words, splits[_i].text);
  ck_assert_pstr_eq(is_read ? bracket(arena, words) : NULL, splits[_i].words);
}
END_TEST

START_TEST(joined_words_split_as_they_were) {
  Arena *arena = unit_arena();
  Words words = {0};
  for (size_t i = 0; i < sizeof splits / sizeof *splits; i++)
    words_add(arena, &words, splits[i].text);
  Words again = {0};
  ck_assert(words_split(arena, &again, words_join(arena, words)));
  ck_assert_str_eq(bracket(arena, again), bracket(arena, words));
}
END_TEST

void unit_register(TCase *tests) {
  tcase_add_loop_test(tests, splitting_honours_quotes_and_expands_nothing, 0, COUNT_OF(splits));
  tcase_add_test(tests, joined_words_split_as_they_were);
}
