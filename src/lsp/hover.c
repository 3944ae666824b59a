// Types the program, and asks for the smallest part around the token under the pointer. Programs
// need not be well typed, so if the whole has no type, just the definition in hand is tried.
#include "lsp/hover.h"

#include "lsp/mention.h"
#include "lsp/place.h"
#include "lsp/survey.h"
#include "parse/tokenize.h"
#include "syntax/prune.h"
#include "syntax/tree.h"

// No place, between tokens.
static Span token_under(const Request *request, Dialect dialect) {
  const Span cursor = request->cursor;
  const Tokens tokens = tokenize_source(request->arena, cursor.source, dialect);
  VECTOR_EACH (i, &tokens)
    if (tokens.items[i].start <= cursor.start && cursor.start < tokens.items[i].end)
      return token_span(cursor.source, tokens.items[i]);
  return (Span){0};
}

// The span of a group of definitions may have others within it.
static bool holds(const Expression *term, Span pointer) {
  if (!tree_is_open(term))
    return source_encloses(term->span, pointer);
  VECTOR_EACH (i, &term->let.definitions) {
    const Definition *definition = &term->let.definitions.items[i];
    if (source_encloses(source_join(definition->pattern->span, definition->value->span), pointer))
      return true;
  }
  return false;
}

// The term around the pointer, after the definitions that it needs; or NULL.
static const Program *narrow(Arena *arena, const Program *whole, Span pointer) {
  const Expressions terms =
      whole->items.count > 0 ? whole->terms : tree_with_open_lets(arena, whole)->terms;
  VECTOR_EACH (i, &terms) {
    if (!holds(terms.items[i], pointer))
      continue;
    Program *part = tree_with_term(arena, whole, terms.items[i]);
    part->terms = prune_before(arena, (Expressions){terms.items, i, 0}, terms.items[i]);
    return part;
  }
  return NULL;
}

static json_t *show(Request *request, Span span, const char *text) {
  return json_pack("{s:{s:s, s:o}, s:o}", "contents", "kind", "plaintext", "value",
                   jsonify_string(text), "range", place_range(request, span));
}

static json_t *show_type(Request *request, Span span, const char *type) {
  Arena *arena = request->arena;
  return show(request, span, arena_format(arena, "%s : %s", diagnostic_text(arena, span), type));
}

static json_t *show_inferred(Request *request, const Program *program, Span pointer) {
  Arena *arena = request->arena;
  TypeOptions options = request->settings->typing;
  options.pointer = pointer;
  Typing *typing = types_infer(arena, program, options, &(Diagnostics){0});
  const Program *part = typing == NULL ? narrow(arena, program, pointer) : NULL;
  if (part != NULL) {
    Messages messages = {.arena = arena};
    typing = types_infer(arena, part, options, &(Diagnostics){.kept = &messages});
    if (typing == NULL)
      return show(request, pointer, arena_format(arena, "no type: %s", messages.all.items[0].text));
  }
  Span span;
  const char *type = typing == NULL ? NULL : types_show_pointed(typing, &span);
  return type == NULL ? json_null() : show_type(request, span, type);
}

// A constructor has its type also where it is no expression: in its declaration, and in a pattern.
static const Program *constructor_alone(Arena *arena, const Program *program,
                                        const Mention *mention) {
  const Expression use = {EXPRESSION_CONSTRUCTOR, mention->span,
                          .constructor = mention->constructor};
  return tree_with_term(arena, program, tree_expression(arena, use));
}

json_t *hover_describe(Request *request) {
  Arena *arena = request->arena;
  const Survey survey = survey_make(request);
  const Program *program = survey.program;
  if (program == NULL || program->dialect == DIALECT_PURE)
    return json_null();
  const Span pointer = token_under(request, program->dialect);
  const Mention *mention = mention_at(mention_collect(arena, program), pointer);
  if (program->dialect == DIALECT_IMP)
    return mention == NULL ? json_null() : show_type(request, mention->span, "int");
  if (pointer.source == NULL || !survey.is_resolved ||
      (mention != NULL && (mention->is_type || mention->definition.source == NULL)))
    return json_null();
  if (mention != NULL && mention->constructor != NULL)
    program = constructor_alone(arena, program, mention);
  return show_inferred(request, program, pointer);
}
