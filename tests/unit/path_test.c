// File names as text.
#include "system/path.h"
#include "tests/unit/harness.h"

static const struct {
  const char *path, *stem, *ending;
} names[] = {
    {"a.lam", "a", ".lam"}, {"dir/a.b.lam", "a.b", ".lam"},
    {"dir.d/a", "a", ""},   {"dir/.lam", ".lam", ""},
    {"a.", "a", "."},       {"dir/", "", ""},
};

static const struct {
  const char *from, *to, *way;
} ways[] = {
    {"/usr/bin", "/usr/lib", "../lib/"},
    {"/usr/bin/", "//usr/lib/x86_64/", "../lib/x86_64/"},
    {"/usr/lib", "/usr/lib64", "../lib64/"},
    {"/opt/a/bin", "/usr/include", "../../../usr/include/"},
    {"/opt", "/opt/lib", "lib/"},
    {"/opt/bin", "/opt", "../"},
    {"/opt", "/opt", ""},
};

START_TEST(a_name_has_a_stem_and_an_ending) {
  Arena *arena = unit_arena();
  ck_assert_str_eq(path_stem(arena, names[_i].path), names[_i].stem);
  ck_assert_str_eq(path_ending(names[_i].path), names[_i].ending);
}
END_TEST

START_TEST(the_way_between_folders_goes_up_then_down) {
  Arena *arena = unit_arena();
  ck_assert_str_eq(path_between(arena, ways[_i].from, ways[_i].to), ways[_i].way);
}
END_TEST

START_TEST(only_a_relative_path_starts_beside_another) {
  Arena *arena = unit_arena();
  ck_assert_str_eq(path_beside(arena, "a/b", "c"), "a/c");
  ck_assert_str_eq(path_beside(arena, "b", "c"), "c");
  ck_assert_str_eq(path_beside(arena, "a/b", "/c"), "/c");
}
END_TEST

void unit_register(TCase *tests) {
  tcase_add_loop_test(tests, a_name_has_a_stem_and_an_ending, 0, COUNT_OF(names));
  tcase_add_loop_test(tests, the_way_between_folders_goes_up_then_down, 0, COUNT_OF(ways));
  tcase_add_test(tests, only_a_relative_path_starts_beside_another);
}
