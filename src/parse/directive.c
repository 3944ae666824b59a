// `#lang NAME`, `#lang NAME tuple-base=N` and `#lang pure letters`.
#include "parse/directive.h"

#include "parse/scanner.h"
#include "support/suggestion.h"
#include "syntax/spelling.h"

#include <string.h>
#include <strings.h>

static Dialect dialect_of_path(const char *path) {
  const char *ending = strrchr(path, '.');
  if (source_format(path) != SOURCE_TEXT || (ending != NULL && strcasecmp(ending, ".lc") == 0))
    return DIALECT_PURE;
  return ending != NULL && strcasecmp(ending, ".imp") == 0 ? DIALECT_IMP : DIALECT_EAGER;
}

void directive_refuse_dialect(Arena *arena, Diagnostics *diagnostics, Span word, const char *name) {
  const char *quoted = diagnostic_quote(arena, name);
  Suggestion suggestion = {.typed = name};
  for (unsigned dialect = 0; dialect < DIALECT_COUNT; dialect++)
    suggestion_offer(&suggestion, spelling_of_dialect((Dialect)dialect));
  if (suggestion.best != NULL)
    diagnostic_report(diagnostics, SEVERITY_ERROR, word, "unknown dialect %s; did you mean '%s'?",
                      quoted, suggestion.best);
  else
    diagnostic_report(diagnostics, SEVERITY_ERROR, word,
                      "unknown dialect %s; there are " SPELLING_ALL_DIALECTS, quoted);
  diagnostic_offer_fix(diagnostics, (Fix){word, suggestion.best});
}

static void apply_dialect(Arena *arena, Program *program, Span word, const FrontendOptions *options,
                          Diagnostics *diagnostics) {
  const char *name = diagnostic_text(arena, word);
  if (!spelling_to_dialect(name, &program->dialect))
    directive_refuse_dialect(arena, diagnostics, word, name);
  else if (options->has_dialect && options->dialect != program->dialect)
    diagnostic_report(diagnostics, SEVERITY_ERROR, word,
                      "the program says '#lang %s', but --lang=%s was given", name,
                      spelling_of_dialect(options->dialect));
}

static void apply_setting(Program *program, Span word, const FrontendOptions *options,
                          Diagnostics *diagnostics) {
  const bool has_tuples = dialect_is_applicative(program->dialect);
  program->tuple_base = source_spells(word, "tuple-base=1");
  program->has_letters = program->dialect == DIALECT_PURE && source_spells(word, "letters");
  if (program->has_letters)
    return;
  if (program->dialect == DIALECT_PURE)
    diagnostic_report(diagnostics, SEVERITY_ERROR, word,
                      "only 'letters' may follow '#lang pure' on its line");
  else if (!has_tuples)
    diagnostic_report(diagnostics, SEVERITY_ERROR, word,
                      "nothing may follow '#lang %s' on its line",
                      spelling_of_dialect(program->dialect));
  else if (program->tuple_base == 0 && !source_spells(word, "tuple-base=0"))
    diagnostic_report(diagnostics, SEVERITY_ERROR, word,
                      "only 'tuple-base=0' or 'tuple-base=1' may follow the dialect on its line");
  else if (options->has_tuple_base && options->tuple_base != program->tuple_base)
    diagnostic_report(diagnostics, SEVERITY_ERROR, word,
                      "the program says 'tuple-base=%u', but --tuple-base=%u was given",
                      program->tuple_base, options->tuple_base);
}

static void apply_words(Arena *arena, Program *program, Tokens words,
                        const FrontendOptions *options, Diagnostics *diagnostics) {
  const Span first = token_span(program->source, words.items[0]);
  if (words.count == 1 || !source_spells(first, "#lang"))
    diagnostic_report(diagnostics, SEVERITY_ERROR, first,
                      "write '#lang NAME', where the names are " SPELLING_ALL_DIALECTS);
  else
    apply_dialect(arena, program, token_span(program->source, words.items[1]), options,
                  diagnostics);
  for (size_t i = 2; i < words.count && diagnostics->error_count == 0; i++)
    apply_setting(program, token_span(program->source, words.items[i]), options, diagnostics);
}

void directive_apply(Arena *arena, Program *program, Tokens words, const FrontendOptions *options,
                     Diagnostics *diagnostics) {
  program->dialect =
      options->has_dialect ? options->dialect : dialect_of_path(program->source->path);
  program->tuple_base = options->has_tuple_base ? options->tuple_base : 1;
  program->each_line = options->each_line;
  program->has_letters = options->has_letters;
  program->io = options->io;
  program->has_directive = words.count > 0;
  if (words.count > 0)
    apply_words(arena, program, words, options, diagnostics);
}

Heading directive_peek(const Source *source, const FrontendOptions *options) {
  Arena *scratch = arena_create();
  const Tokens words = source_format(source->path) == SOURCE_TEXT
                           ? scanner_read_directive(scanner_create(scratch, source))
                           : (Tokens){0};
  Program program = {.source = source};
  Diagnostics silent = {0};
  directive_apply(scratch, &program, words, options, &silent);
  arena_destroy(scratch);
  return (Heading){.has_line = words.count > 0,
                   .is_valid = silent.error_count == 0,
                   .dialect = program.dialect,
                   .tuple_base = program.tuple_base,
                   .has_letters = program.has_letters};
}
