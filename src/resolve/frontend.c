// The stages of the front end in order: directive, tokens, tree, scope. When a program that named
// no dialect is refused, it is tried in others, to say which it may have been written in.
#include "resolve/frontend.h"

#include "parse/directive.h"
#include "parse/parse.h"
#include "parse/scanner.h"
#include "resolve/resolve.h"
#include "syntax/tree.h"

#include <ctype.h>

typedef struct {
  Arena *arena;
  Program *program;
  const FrontendOptions *options;
  Diagnostics diagnostics; // counts the errors of this reading alone
  bool names_dialect;
  bool parsed, too_deep;
  bool has_slip, is_misjoined; // as in Scope
} Reading;

static Program *create_program(Arena *arena, const Source *source, const FrontendScope *scope) {
  Program *program = ARENA_NEW(arena, Program);
  program->source = source;
  program->names = scope != NULL ? scope->names : ARENA_NEW(arena, NameTable);
  if (scope == NULL)
    program->names->arena = arena;
  return program;
}

// The tokens take more room than the text, so they go as soon as there is a tree.
static bool read_tree(Reading *reading) {
  Program *program = reading->program;
  Arena *scratch = arena_create();
  Scanner *scanner = scanner_create(scratch, program->source);
  const Tokens words = scanner_read_directive(scanner);
  reading->names_dialect = reading->options->has_dialect || words.count > 0;
  directive_apply(scratch, program, words, reading->options, &reading->diagnostics);
  ParseResult result = PARSE_FAILED;
  if (reading->diagnostics.error_count == 0) {
    Stream stream = stream_create(scratch, scanner, program);
    result =
        parse_program(reading->arena, program, &stream, reading->options, &reading->diagnostics);
  }
  arena_destroy(scratch);
  reading->too_deep = result == PARSE_TOO_DEEP;
  return result == PARSE_DONE;
}

static void resolve_names(Reading *reading) {
  FrontendScope nothing = {.names = reading->program->names};
  FrontendScope *earlier = reading->options->scope != NULL ? reading->options->scope : &nothing;
  Scope scope = {reading->arena, reading->program, &reading->diagnostics, .earlier = earlier};
  reading->program->binder_count = earlier->binder_count;
  if (reading->program->dialect == DIALECT_IMP)
    resolve_imp(&scope);
  else if (reading->program->dialect == DIALECT_PURE)
    resolve_pure(&scope);
  else
    resolve_functional(&scope);
  reading->too_deep = scope.too_deep;
  reading->has_slip = scope.has_slip && !scope.is_misjoined;
  reading->is_misjoined = scope.is_misjoined;
}

static void list_defined(Arena *arena, Program *program) {
  for (const Expression *let = program->terms.items[0]; tree_has_definitions(let);
       let = let->let.body)
    VECTOR_EACH (i, &let->let.definitions)
      tree_pattern_binders(arena, let->let.definitions.items[i].pattern, &program->defined);
}

// What a text that has been read as `pure` holds, by which to tell whether it was meant so.
typedef struct {
  bool abstraction, number, eager_word;
} Signs;

static bool is_eager_word(Span name) {
  static const char *const words[] = {"then",   "else",   "while",  "do",    "match", "with",
                                      "letrec", "newvar", "callcc", "print", "read",  "ref"};
  for (size_t i = 0; i < sizeof words / sizeof *words; i++)
    if (source_spells(name, words[i]))
      return true;
  return false;
}

static void gather_signs(const Expression *term, Signs *signs) {
  const bool is_free = term->kind == EXPRESSION_VARIABLE && term->variable.binder == NULL;
  signs->abstraction |= term->kind == EXPRESSION_LAMBDA;
  signs->number |= term->kind == EXPRESSION_INTEGER ||
                   (is_free && isdigit((unsigned char)term->variable.name->text[0]));
  signs->eager_word |= is_free && is_eager_word(term->span);
  for (size_t i = 0; i < tree_child_count(term); i++)
    gather_signs(tree_child(term, i), signs);
}

// Almost any run of words parses as `pure`. Numbers speak against it, unless they stand among
// functions in a text that is not even shaped like `eager`.
static bool seems_pure(Reading *trial, const Reading *refused) {
  resolve_names(trial);
  if (trial->too_deep || refused->has_slip)
    return false;
  Signs signs = {0};
  gather_signs(trial->program->terms.items[0], &signs);
  const bool is_misshapen = !refused->parsed || refused->is_misjoined;
  return !signs.eager_word && (!signs.number || (is_misshapen && signs.abstraction));
}

// A lone expression parses as `imp` too, but only a command is a sign of it.
static bool seems_to_be(const Reading *refused, Dialect dialect) {
  const FrontendOptions options = {.has_dialect = true, .dialect = dialect};
  Arena *arena = arena_create();
  Reading trial = {.arena = arena,
                   .program = create_program(arena, refused->program->source, NULL),
                   .options = &options};
  const bool seems = read_tree(&trial) && (dialect == DIALECT_IMP ? trial.program->command != NULL
                                                                  : seems_pure(&trial, refused));
  arena_destroy(arena);
  return seems;
}

static void suggest_dialect(const Reading *refused, Diagnostics *diagnostics) {
  if (seems_to_be(refused, DIALECT_PURE))
    diagnostic_report(diagnostics, SEVERITY_NOTE, (Span){0},
                      "if this is a term of the untyped lambda calculus, pass --lang=pure or "
                      "start the file with '#lang pure'");
  else if (seems_to_be(refused, DIALECT_IMP))
    diagnostic_report(diagnostics, SEVERITY_NOTE, (Span){0},
                      "if this is in the simple imperative language, pass --lang=imp or start "
                      "the file with '#lang imp'");
}

Program *frontend_read(Arena *arena, const Source *source, const FrontendOptions *options,
                       Diagnostics *diagnostics) {
  Program *program = create_program(arena, source, options->scope);
  Reading reading = {
      .arena = arena, .program = program, .options = options, .diagnostics = *diagnostics};
  reading.diagnostics.error_count = 0;
  if (options->unfinished != NULL)
    *options->unfinished = false;
  reading.parsed = read_tree(&reading);
  if (reading.parsed)
    resolve_names(&reading);
  const size_t error_count = reading.diagnostics.error_count;
  diagnostics->error_count += error_count;
  if (error_count > 0 && !reading.too_deep && !reading.names_dialect &&
      program->dialect == DIALECT_EAGER)
    suggest_dialect(&reading, diagnostics);
  if (!reading.parsed || error_count > 0)
    return NULL;
  if (program->is_definition)
    list_defined(arena, program);
  return program;
}

void frontend_define(FrontendScope *scope, Binder *binder) {
  Binder **place = scope_place(scope, binder->name);
  if (*place != binder)
    VECTOR_PUSH(scope->names->arena, &scope->binders, binder);
  *place = binder;
}

bool frontend_is_blank(const Source *source) {
  Arena *scratch = arena_create();
  Scanner *scanner = scanner_create(scratch, source);
  const bool has_directive = scanner_read_directive(scanner).count > 0;
  scanner_begin(scanner, DIALECT_EAGER);
  const bool is_blank = !has_directive && scanner_next(scanner).kind == TOKEN_FINISH;
  arena_destroy(scratch);
  return is_blank;
}
