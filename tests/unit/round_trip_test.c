// The printer against the parser, on seeded random programs that start out fully bracketed: what
// is printed reads back as the same tree, and does not once any pair of its brackets is gone.
#include "syntax/print.h"
#include "syntax/tree.h"
#include "tests/unit/reading.h"

#include <stdlib.h>
#include <string.h>

enum { PROGRAMS = 600, DEPTH = 4 };

// A capital letter in a form is a hole, filled by the rule of that letter. The first of each pair
// of lists has no holes. Forms are parted by `#`.
static const struct {
  char letter;
  const char *leaves, *forms;
} rules[] = {
    {'E', "a#b#1#-2#true#()#[]#val#\"s\\n\"",
     "E + E#E - E#E * E#E % E#E :: E#E ++ E#E = E#E < E#E =_ref E#E /\\ E#E && E#E \\/ E#E || E#E "
     "=> E#"
     "E <=> E#E := E#E; E#-E#E E#E E#E.1#(E,)#E, E#[E, E]#\\P. E#mu a. E#let P = E in E#"
     "let a = E, P = E in E#letrec a P = E in E#newvar a:Y := E in E#if E then E else E#"
     "while E do E#match E with M -> E#match E with M -> E | M -> E#~E"},
    {'P', "a#_#()#(a, b)", "a:Y#(P,)#(_, P)"},
    {'M', "a#_#-1#false#[]#\"s\"", "a:Y#M :: _#1 :: M#[M]#(M, 0)"},
    {'Y', "int#bool#string#'t", "Y -> Y#Y -> Y#[Y]#(Y, Y)#ref Y"},
    {'T', "a#b#c#2#02", "T T#T T#\\a. T#\\2. T#let b = T in T#let c a = T; a = T in T"},
    {'C', "skip#fail#?a",
     "C; C#C; C#a := I#!I#if B then C else C#while B do C#newvar a := I in C#catchin C with C"},
    {'I', "a#1#-2", "I + I#I - I#I * I#I / I#-I"},
    {'B', "true#a < 1", "I = I#I >= I#~B#B /\\ B#B \\/ B#B => B#B <=> B#forall a in I..I. B"},
};

static const struct {
  Dialect dialect;
  const char *form;
} starts[] = {
    {DIALECT_EAGER, "\\a b. E"}, {DIALECT_PURE, "T"}, {DIALECT_IMP, "C"}, {DIALECT_IMP, "B"}};

static const char *pick(const char *forms, unsigned *seed) {
  int count = 1;
  for (const char *rest = forms; *rest != '\0'; rest++)
    count += *rest == '#';
  for (int skipped = rand_r(seed) % count; skipped > 0; skipped--)
    forms = strchr(forms, '#') + 1;
  return forms;
}

static void generate(Text *text, const char *form, int depth, unsigned *seed) {
  for (; *form != '\0' && *form != '#'; form++) {
    int rule = 0;
    while (rule < COUNT_OF(rules) && rules[rule].letter != *form)
      rule++;
    if (rule == COUNT_OF(rules)) {
      text_append_bytes(text, form, 1);
      continue;
    }
    const bool is_leaf = depth == 0 || rand_r(seed) % 8 == 0;
    text_append(text, "(");
    generate(text, pick(is_leaf ? rules[rule].leaves : rules[rule].forms, seed), depth - 1, seed);
    text_append(text, ")");
  }
}

// A shape spells a tree in prefix form, and owes nothing to the printer.

static void shape_type(Text *shape, const Annotation *type) {
  text_format(shape, "type%d ", type == NULL ? -1 : (int)type->kind);
  for (size_t i = 0; type != NULL && i < type->parts.count; i++)
    shape_type(shape, type->parts.items[i]);
  text_append(shape, ". ");
}

static void shape_binder(Text *shape, const Binder *binder) {
  text_format(shape, "%s ", binder->name->text);
  shape_type(shape, binder->annotation);
}

static void shape_pattern(Text *shape, const Pattern *pattern) {
  text_format(shape, "(pattern%d ", pattern->kind);
  if (pattern->kind == PATTERN_NAME)
    shape_binder(shape, pattern->binder);
  else if (pattern->kind == PATTERN_INTEGER)
    text_append(shape, pattern->integer);
  else if (pattern->kind == PATTERN_BOOLEAN)
    text_format(shape, "%d", pattern->boolean);
  else if (tree_has_parts(pattern))
    VECTOR_EACH (i, &pattern->parts)
      shape_pattern(shape, pattern->parts.items[i]);
  text_append(shape, ")");
}

static void shape_label(Text *shape, const Expression *node) {
  if (node->kind == EXPRESSION_VARIABLE)
    text_append(shape, node->variable.name->text);
  else if (node->kind == EXPRESSION_INTEGER)
    text_append(shape, node->integer);
  else if (node->kind == EXPRESSION_UNARY)
    text_format(shape, "%d", node->unary.operation);
  else if (node->kind == EXPRESSION_BINARY)
    text_format(shape, "%d", node->binary.operation);
  else if (node->kind == EXPRESSION_LAMBDA)
    shape_pattern(shape, node->lambda.parameter);
  else if (node->kind == EXPRESSION_NEWVAR)
    shape_binder(shape, node->newvar.binder);
  else if (node->kind == EXPRESSION_LET || node->kind == EXPRESSION_LETREC)
    VECTOR_EACH (i, &node->let.definitions)
      shape_pattern(shape, node->let.definitions.items[i].pattern);
  else if (node->kind == EXPRESSION_MATCH)
    VECTOR_EACH (i, &node->match.arms)
      shape_pattern(shape, node->match.arms.items[i].pattern);
}

static void shape_expression(Text *shape, const Expression *node) {
  text_format(shape, "(expression%d ", node->kind);
  shape_label(shape, node);
  for (size_t i = 0; i < tree_child_count(node); i++)
    shape_expression(shape, tree_child(node, i));
  text_append(shape, ")");
}

static void shape_command(Text *shape, const Command *node);

static void shape_parts(Text *shape, const Expression *expression, const Command *first,
                        const Command *second) {
  if (expression != NULL)
    shape_expression(shape, expression);
  if (first != NULL)
    shape_command(shape, first);
  if (second != NULL)
    shape_command(shape, second);
}

static void shape_command(Text *shape, const Command *node) {
  text_format(shape, "command%d ", node->kind);
  if (node->kind == COMMAND_ASSIGN)
    shape_expression(shape, node->assign.value);
  else if (node->kind == COMMAND_OUTPUT)
    shape_expression(shape, node->output);
  else if (node->kind == COMMAND_SEQUENCE)
    shape_parts(shape, NULL, node->sequence.first, node->sequence.second);
  else if (node->kind == COMMAND_IF)
    shape_parts(shape, node->branch.condition, node->branch.consequent, node->branch.alternative);
  else if (node->kind == COMMAND_WHILE)
    shape_parts(shape, node->loop.condition, node->loop.body, NULL);
  else if (node->kind == COMMAND_NEWVAR)
    shape_parts(shape, node->newvar.initial, node->newvar.body, NULL);
  else if (node->kind == COMMAND_CATCH)
    shape_parts(shape, NULL, node->catchin.body, node->catchin.handler);
}

static const char *shape_of(const char *text, Dialect dialect) {
  const FrontendOptions options = {.has_dialect = true, .dialect = dialect};
  const Program *program = reading_try(text, options).program;
  if (program == NULL)
    return "refused";
  Text shape = {.arena = unit_arena()};
  shape_parts(&shape, program->command == NULL ? program->terms.items[0] : NULL, program->command,
              NULL);
  return text_string(&shape);
}

static const char *without_pair(const char *text, const char *open) {
  const char *close = open;
  for (int depth = 1; depth > 0; depth += (*close == '(') - (*close == ')'))
    close++;
  return arena_format(unit_arena(), "%.*s%.*s%s", (int)(open - text), text, (int)(close - open - 1),
                      open + 1, close + 1);
}

// The parser takes `1 + ~b`, but the printer keeps to the table of precedence, which does not.
static void check_brackets_needed(const char *text, const char *shape, Dialect dialect) {
  for (const char *open = text; (open = strchr(open, '(')) != NULL; open++)
    ck_assert_msg(open[1] == '~' || strcmp(shape_of(without_pair(text, open), dialect), shape) != 0,
                  "the bracket at %td is not needed in %.1500s", open - text, text);
}

START_TEST(prints_what_reads_back) {
  const Dialect dialect = starts[_i].dialect;
  for (unsigned program = 0; program < PROGRAMS; program++) {
    unsigned seed = program;
    Text text = {.arena = unit_arena()};
    generate(&text, starts[_i].form, 1 + (int)(program % DEPTH), &seed);
    const char *printed = reading_print(reading_accept(text_string(&text), dialect));
    const char *shape = shape_of(text_string(&text), dialect);
    ck_assert_msg(strcmp(shape_of(printed, dialect), shape) == 0, "%.1500s is not %.1500s", printed,
                  text_string(&text));
    check_brackets_needed(printed, shape, dialect);
  }
}

void unit_register(TCase *tests) {
  tcase_add_loop_test(tests, prints_what_reads_back, 0, COUNT_OF(starts));
}
