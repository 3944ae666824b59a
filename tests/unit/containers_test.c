// The containers of src/support, grown past the sizes at which they move or change method.
#include "support/name.h"
#include "support/set.h"
#include "support/table.h"
#include "support/text.h"
#include "tests/unit/harness.h"

#include <string.h>

enum { MANY = 20000 };

START_TEST(vectors_that_grow_in_turn_keep_their_items) {
  VECTOR(size_t) evens = {0};
  VECTOR(size_t) odds = {0};
  for (size_t i = 0; i < MANY; i++) {
    VECTOR_PUSH(unit_arena(), &evens, 2 * i);
    VECTOR_PUSH(unit_arena(), &odds, 2 * i + 1);
  }
  ck_assert_uint_eq(evens.count, MANY);
  VECTOR_EACH (i, &evens)
    ck_assert(evens.items[i] == 2 * i && odds.items[i] == 2 * i + 1);
}

START_TEST(equal_spellings_are_one_name) {
  NameTable names = {.arena = unit_arena()};
  for (size_t i = 0; i < (size_t)2 * MANY; i++) {
    const char *spelling = arena_format(unit_arena(), "x%zu", i % MANY);
    const Name *name = name_intern(&names, spelling, strlen(spelling));
    ck_assert(name->index == i % MANY && strcmp(name->text, spelling) == 0);
  }
  ck_assert_ptr_null(map_find(&names.map, "x", 1));
}

START_TEST(records_start_as_zero_and_never_move) {
  Table table = TABLE_OF(size_t, unit_arena());
  size_t *first = table_at(&table, 3);
  *first = 7;
  for (size_t key = 4; key < MANY; key++)
    ck_assert_uint_eq((*(size_t *)table_at(&table, key))++, 0);
  ck_assert(table_at(&table, 3) == first && *first == 7);
}

START_TEST(text_holds_all_that_is_formatted) {
  Text text = {.arena = unit_arena()};
  ck_assert_str_eq(text_string(&text), "");
  for (size_t i = 0; i < MANY; i++)
    text_format(&text, "%05zu", i);
  ck_assert_uint_eq(strlen(text_string(&text)), (size_t)5 * MANY);
  ck_assert_str_eq(text_string(&text) + text.length - 10, "1999819999");
}

START_TEST(a_set_gives_its_members_in_order) {
  const Set threes = set_create(unit_arena(), MANY);
  const Set fives = set_create(unit_arena(), MANY);
  for (size_t i = 0; i < MANY; i++) {
    set_add(threes, i / 3 * 3);
    set_add(fives, i / 5 * 5);
  }
  const Set common = set_copy(unit_arena(), threes);
  ck_assert(set_intersect(common, fives) && !set_unite(threes, common));
  size_t count = 0;
  SET_EACH (member, common)
    ck_assert_uint_eq(member, 15 * count++);
  ck_assert(count == (MANY + 14) / 15 && count == set_count(common) && !set_has((Set){0}, 0));
}

void unit_register(TCase *tests) {
  tcase_add_test(tests, a_set_gives_its_members_in_order);
  tcase_add_test(tests, vectors_that_grow_in_turn_keep_their_items);
  tcase_add_test(tests, equal_spellings_are_one_name);
  tcase_add_test(tests, records_start_as_zero_and_never_move);
  tcase_add_test(tests, text_holds_all_that_is_formatted);
}
