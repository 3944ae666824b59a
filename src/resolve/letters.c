// The parser takes a word for one name. It is parted here, where it is known which longer names
// have been defined, also by an import or at a prompt.
//
//   \xy.xy(yx)   =>   \x y. x y (y x)
#include "resolve/letters.h"

#include "parse/character.h"
#include "syntax/tree.h"

#include <ctype.h>

enum { LONGEST_WITHIN = 40 }; // in letters, of a defined name that is found within a longer word

typedef VECTOR(Span) Spans;

static const Name *name_of(const Scope *scope, Span span) {
  return character_intern_name(scope->program->names, span);
}

static bool is_bound(const Scope *scope, Span span) {
  return scope_find(scope, name_of(scope, span)) != NULL;
}

static Span first_letter(Span word) {
  return (Span){word.source, word.start, character_end_of_letter(word)};
}

// The longest bound name that the word starts with, or else its first letter.
static Span first_name(const Scope *scope, Span word) {
  Span found = first_letter(word);
  Span tried = found;
  for (size_t count = 1; tried.end < word.end && count < LONGEST_WITHIN; count++) {
    const Span bare = {word.source, word.start, tried.end + 1}; // as `succ` is, of `succ0`
    if (isdigit((unsigned char)word.source->text[bare.end]) && is_bound(scope, bare))
      found = bare;
    tried.end = character_end_of_letter((Span){word.source, tried.end, word.end});
    if (is_bound(scope, tried))
      found = tried;
  }
  return found;
}

// None if the word is one name.
static Spans names_in(const Scope *scope, Span word) {
  Spans names = {0};
  if (first_letter(word).end == word.end || is_bound(scope, word))
    return names;
  for (; word.start < word.end; word.start = VECTOR_LAST(&names).end)
    VECTOR_PUSH(scope->arena, &names, first_name(scope, word));
  return names;
}

// Makes `term` the application of `function`, unless that is NULL, to each of the names.
static void apply_to_names(Scope *scope, Expression *term, Expression *function, Spans names) {
  VECTOR_EACH (i, &names) {
    const Span span = names.items[i];
    Expression *name = tree_variable(scope->arena, span, name_of(scope, span), NULL);
    function = function == NULL
                   ? name
                   : tree_apply(scope->arena, source_join(term->span, span), function, name);
  }
  if (names.count > 0)
    *term = *function;
}

static void bind_names(Scope *scope, Expression *lambda, Spans names) {
  Expression *body = lambda->lambda.body;
  for (size_t i = names.count; i-- > 0;) {
    const Span span = names.items[i];
    Binder *binder = tree_binder(scope->arena, span, name_of(scope, span));
    body = tree_lambda(scope->arena, i == 0 ? lambda->span : source_join(span, lambda->span),
                       tree_name_pattern(scope->arena, binder), body);
  }
  if (names.count > 0)
    *lambda = *body;
}

// A word in brackets ends before its application does.
void letters_part(Scope *scope, Expression *term) {
  const Expression *argument = term->kind == EXPRESSION_APPLY ? term->apply.argument : NULL;
  if (term->kind == EXPRESSION_VARIABLE)
    apply_to_names(scope, term, NULL, names_in(scope, term->span));
  else if (term->kind == EXPRESSION_LAMBDA)
    bind_names(scope, term, names_in(scope, term->lambda.parameter->span));
  else if (argument != NULL && argument->kind == EXPRESSION_VARIABLE &&
           argument->span.end == term->span.end)
    apply_to_names(scope, term, term->apply.function, names_in(scope, argument->span));
}

// ---- Without `--letters`

static void warn(Scope *scope, Span word) {
  if (!scope->letters.has_warned)
    scope_report(scope, SEVERITY_WARNING, word,
                 "%s is read as one name; if each letter is a name, pass --letters or start the "
                 "file with '#lang pure letters'",
                 scope_quote(scope, word));
  scope->letters.has_warned = true;
}

// The last free name that is a letter, or that has it among others.
typedef struct {
  size_t alone, among; // each is a `free_count`, or 0
  Span word;
} Sighting;

static Sighting *sighting_of(Scope *scope, Span letter) {
  if (scope->letters.sightings.arena == NULL)
    scope->letters.sightings = TABLE_OF(Sighting, scope->arena);
  return table_at(&scope->letters.sightings, name_of(scope, letter)->index);
}

void letters_note_free(Scope *scope, Span name) {
  const size_t count = ++scope->letters.free_count;
  if (first_letter(name).end == name.end) {
    sighting_of(scope, name)->alone = count;
    return;
  }
  for (Span rest = name; rest.start < rest.end; rest.start = first_letter(rest).end) {
    Sighting *sighting = sighting_of(scope, first_letter(rest));
    sighting->among = count;
    sighting->word = name;
  }
  Span rest = name;
  while (rest.start < rest.end && is_bound(scope, first_name(scope, rest)))
    rest.start = first_name(scope, rest).end;
  if (rest.start == rest.end)
    warn(scope, name);
}

void letters_note_unused(Scope *scope, const Binder *binder, size_t first) {
  const Span name = binder->span;
  if (scope->letters.free_count == first || source_spells(name, "_"))
    return;
  if (first_letter(name).end == name.end) {
    if (sighting_of(scope, name)->among > first)
      warn(scope, sighting_of(scope, name)->word);
    return;
  }
  for (Span rest = name; rest.start < rest.end; rest.start = first_letter(rest).end)
    if (sighting_of(scope, first_letter(rest))->alone > first)
      warn(scope, name);
}
