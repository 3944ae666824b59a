// Making terms, and substituting in them.
#include "eval/term.h"

#include <string.h>

Term *term_create(TermKind kind, const Expression *source, size_t count) {
  Term *term = (Term *)lam_allocate(sizeof(Term) / sizeof(LamValue) + count);
  *term = (Term){.kind = kind, .count = (uint32_t)count, .lowest = UINT32_MAX, .source = source};
  return term;
}

void term_set_part(Term *term, size_t index, const Term *part) {
  term->parts[index] = part;
  if (part->lowest < term->lowest)
    term->lowest = part->lowest;
}

Term *term_with_parts(TermKind kind, const Expression *source, size_t count,
                      const Term *const *parts) {
  Term *term = term_create(kind, source, count);
  for (size_t i = 0; i < count; i++)
    term_set_part(term, i, parts[i]);
  return term;
}

const Term *term_value(const Expression *source, LamValue value) {
  Term *term = term_create(TERM_VALUE, source, 0);
  term->value = value;
  return term;
}

Term *term_copy(const Term *term) {
  Term *copy = term_create(term->kind, term->source, term->count);
  return memcpy(copy, term, sizeof *term + term->count * sizeof(Term *));
}

const Term *term_substitute(const Term *term, const Environment *bindings) {
  if (term->lowest > bindings->level)
    return term;
  if (term->kind == TERM_VARIABLE) {
    Term *value = (Term *)term_value(term->source, environment_find(bindings, term->level)->value);
    value->was_variable = true;
    return value;
  }
  Term *copy = term_copy(term);
  copy->lowest = UINT32_MAX;
  for (size_t i = 0; i < term->count; i++)
    term_set_part(copy, i, term_substitute(term->parts[i], bindings));
  return copy;
}
