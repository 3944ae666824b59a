// What the front end makes of a text: its tree, its binders and spans, and its use at a prompt.
#include "syntax/tree.h"
#include "tests/unit/reading.h"

#include <string.h>

// Two texts that are the same program. The second leaves nothing to the rule under test.
static const struct {
  Dialect dialect;
  const char *text, *plain;
} synonyms[] = {
    {DIALECT_EAGER, "1 - 2 - 3 * 4 / 5 :: 6 :: []", "((1 - 2) - ((3 * 4) / 5)) :: (6 :: [])"},
    {DIALECT_EAGER, "1 => 2 <=> 3 \\/ 4 /\\ ~ 5 = 6", "1 => (2 <=> (3 \\/ (4 /\\ (~(5 = 6)))))"},
    {DIALECT_EAGER, "1 := 2 := 3; 4; 5", "(1 := (2 := 3)); (4; 5)"},
    {DIALECT_EAGER, "- not ().1.2 * 3", "(-(not ((().1).2))) * 3"},
    {DIALECT_EAGER, "1 + if 2 then 3 else 4 + 5;\n6", "(1 + (if 2 then 3 else (4 + 5))); 6"},
    {DIALECT_EAGER, "not \\x. x; x", "not (\\x. (x; x))"},
    {DIALECT_EAGER, "match 1 with | _ -> match 2 with 3 -> 4 | _ -> 5",
     "match 1 with _ -> (match 2 with 3 -> 4 | _ -> 5)"},
    {DIALECT_EAGER, "(not -3, not - 3, not-3, 5--3)", "(not (-3), (not) - 3, (not) - 3, 5 - (-3))"},
    {DIALECT_EAGER, "not\u00A0−3", "not (-3)"},
    {DIALECT_EAGER, "#!x\n --a\n1 -- b\n+ /* -- ** */ 2 --\n// c", "1 + 2"},
    {DIALECT_EAGER, "// a\n#lang eager -- b\n007 + -0", "7 + 0"},
    {DIALECT_EAGER, "λx.𝜆y.lambda z.μf.µg.⟨⟨⟩,⟨x⟩⟩", "\\x y z. mu f. mu g. ((), (x,))"},
    {DIALECT_EAGER, "[1≤2,1≥2,1≠2,1<>2,1==2,1=\u03382]", "[1<=2, 1>=2, 1!=2, 1!=2, 1=2, 1!=2]"},
    {DIALECT_EAGER, "¬1∧2∨3⇒4⇔5×6∗7÷8–9", "~1 /\\ 2 \\/ 3 => 4 <=> 5 * 6 * 7 / 8 - 9"},
    {DIALECT_EAGER, "let e\u0301′ x₁ ≡ x₁ in é’", "let é' = \\x₁. x₁ in é'"},
    {DIALECT_EAGER, "\\x _refs. x=_refs", "\\x _refs. x = _refs"},
    {DIALECT_EAGER, "(skip, True, False)", "((), true, false)"},
    {DIALECT_PURE, "\\f\\x f (f x)--two", "\\f. \\x. f (f x)"},
    {DIALECT_PURE, "\\f x y", "\\f. (x y)"},
    {DIALECT_PURE, "let 4k if = mu; '1 = _; in true", "let 4k = \\if. mu in let '1 = _ in true"},
    {DIALECT_IMP, "while true do a := 1;\nb := a -1;", "(while true do a := 1); b := (a) - 1"},
    {DIALECT_IMP, "while true do skip; fail; od; !1", "(while true do (skip; fail)); !1"},
    {DIALECT_IMP, "if true then skip else skip; fail fi", "if true then skip else {skip; fail}"},
    {DIALECT_IMP, "newvar x := 1 in ?x; !x", "newvar x := 1 in (?x; !x)"},
    {DIALECT_IMP, "newvar x := 1 in ?x end; !x", "(newvar x := 1 in ?x); !x"},
    {DIALECT_IMP, "catchin fail; skip with !1; !2", "(catchin (fail; skip) with !1); !2"},
    {DIALECT_IMP, "not True and ∃x∈1..2. x == 1 || False",
     "(~true) /\\ (exists x in 1..2. (x = 1 \\/ false))"},
};

START_TEST(reads_alike) {
  ck_assert_str_eq(reading_print(reading_accept(synonyms[_i].text, synonyms[_i].dialect)),
                   reading_print(reading_accept(synonyms[_i].plain, synonyms[_i].dialect)));
}

static Expression *term_of(const char *text, Dialect dialect) {
  return reading_accept(text, dialect)->terms.items[0];
}

START_TEST(ties_names_to_binders) {
  const Program *program = reading_accept("\\x. let x = x, y = x in x", DIALECT_EAGER);
  const Expression *lambda = program->terms.items[0];
  const Expression *let = lambda->lambda.body;
  const Binder *outer = lambda->lambda.parameter->binder;
  const Definition *definitions = let->let.definitions.items;
  ck_assert_uint_eq(program->binder_count, 3);
  ck_assert_ptr_eq(definitions[1].value->variable.binder, outer);
  ck_assert_ptr_eq(let->let.body->variable.binder, definitions[0].pattern->binder);
  ck_assert_uint_eq(outer->use_count, 2);
  ck_assert_uint_eq(definitions[1].pattern->binder->use_count, 0);
}

START_TEST(notes_effects) {
  ck_assert(reading_accept("callcc", DIALECT_EAGER)->uses_effects);
  ck_assert(reading_accept("newvar x := 1 in x", DIALECT_EAGER)->uses_effects);
  ck_assert(!reading_accept("\\ref. print ref", DIALECT_EAGER)->uses_effects);
}

START_TEST(brackets_belong_to_the_parent) {
  const Expression *call = term_of("(not) -1", DIALECT_EAGER);
  ck_assert(source_spells(call->span, "(not) -1"));
  ck_assert(source_spells(call->apply.function->span, "not"));
  ck_assert_str_eq(call->apply.subtraction, "(not) - 1");
}

START_TEST(pure_finds_recursion_and_numerals) {
  const Expression *first = term_of("let f = f; 2 = 03 in 2", DIALECT_PURE);
  const Expression *second = first->let.body;
  ck_assert_int_eq(first->kind, EXPRESSION_LETREC);
  ck_assert_int_eq(second->kind, EXPRESSION_LET);
  ck_assert_str_eq(second->let.definitions.items[0].value->integer, "3");
  ck_assert_int_eq(second->let.body->kind, EXPRESSION_VARIABLE);
}

START_TEST(imp_sorts_its_free_variables) {
  const Program *program = reading_accept("(newvar t := b in a := t); !a", DIALECT_IMP);
  ck_assert_uint_eq(program->variables.count, 2);
  ck_assert_str_eq(program->variables.items[0]->name->text, "a");
  ck_assert_uint_eq(program->variables.items[0]->use_count, 2);
  ck_assert(program->has_output);
}

START_TEST(the_file_name_picks_imp) {
  const FrontendOptions options = {0};
  Diagnostics diagnostics = {0};
  const Source *source = source_create(unit_arena(), "A.ImP", "skip", strlen("skip"));
  ck_assert_int_eq(frontend_read(unit_arena(), source, &options, &diagnostics)->dialect,
                   DIALECT_IMP);
}

START_TEST(a_prompt_keeps_definitions) {
  const Program *first = reading_try("let (a, b) = (1, 2)", (FrontendOptions){0}).program;
  const Binders defined = first->items.items[0].defined;
  ck_assert(tree_is_open(first->terms.items[0]));
  ck_assert_uint_eq(defined.count, 2);
  FrontendScope scope = {first->names, .binder_count = first->binder_count};
  VECTOR_EACH (i, &defined)
    frontend_define(&scope, defined.items[i]);
  const Program *second = reading_try("let c = b in c", (FrontendOptions){.scope = &scope}).program;
  const Definition *definition = second->terms.items[0]->let.definitions.items;
  ck_assert(!tree_is_open(second->terms.items[0]));
  ck_assert_ptr_eq(definition->value->variable.binder, defined.items[1]);
  ck_assert_uint_eq(definition->pattern->binder->index, 2);
}

static const struct {
  const char *text;
  bool unfinished;
} endings[] = {
    {"(1 +", true},   {"let x = 1 in", true}, {"1 /* a", true}, {"if true then 1", true},
    {"1 + )", false}, {"1 + nothing", false}, {"1.5 +", false},
};

START_TEST(tells_unfinished_from_wrong) {
  bool unfinished = !endings[_i].unfinished;
  const Outcome outcome =
      reading_try(endings[_i].text, (FrontendOptions){.unfinished = &unfinished});
  ck_assert_ptr_null(outcome.program);
  ck_assert(unfinished == endings[_i].unfinished);
  ck_assert(unfinished == (*outcome.messages == '\0'));
}

START_TEST(knows_blank_text) {
  ck_assert(frontend_is_blank(reading_source(" /* a */ -- b")));
  ck_assert(!frontend_is_blank(reading_source("/* a")));
}

static const struct {
  const char *text;
  bool warns;
} layouts[] = {
    {"while true do 1; 2", true},
    {"while true do (1); 2", false},
    {"(while true do 1); 2", false},
    {"while true do\n  1;\n  2", true},
    {"while true do\n  1;\n2", false},
    {"let x = 1 in while true do\n  1;\n  2", true},
    {"let x = 1 in while true do\n  1;\n2", false},
    {"if true then 1 else 2; 3", true},
    {"if true then 1 else (); 3", false},
    {"  if true then 1\n  else 2;\n  3", false},
    {"#lang imp\nif true then skip\nelse\n\tskip;\n\tfail", true},
    {"#lang imp\nwhile true do skip od; fail", false},
    {"#lang imp\n{while true do skip;}", false},
    {"#lang pure\na\n\\x. x", true},
    {"#lang pure\na\n \\x. x", false},
    {"#lang pure\n\\a.\n\\x. x", false},
};

START_TEST(warns_of_misleading_layout) {
  const Outcome outcome = reading_try(layouts[_i].text, (FrontendOptions){0});
  ck_assert_ptr_nonnull(outcome.program);
  ck_assert_msg((strstr(outcome.messages, "warning:") != NULL) == layouts[_i].warns, "%s",
                layouts[_i].text);
}

void unit_register(TCase *tests) {
  tcase_add_loop_test(tests, reads_alike, 0, COUNT_OF(synonyms));
  tcase_add_test(tests, ties_names_to_binders);
  tcase_add_test(tests, notes_effects);
  tcase_add_test(tests, brackets_belong_to_the_parent);
  tcase_add_test(tests, pure_finds_recursion_and_numerals);
  tcase_add_test(tests, imp_sorts_its_free_variables);
  tcase_add_test(tests, the_file_name_picks_imp);
  tcase_add_test(tests, a_prompt_keeps_definitions);
  tcase_add_loop_test(tests, tells_unfinished_from_wrong, 0, COUNT_OF(endings));
  tcase_add_test(tests, knows_blank_text);
  tcase_add_loop_test(tests, warns_of_misleading_layout, 0, COUNT_OF(layouts));
}
