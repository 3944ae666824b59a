// Types a whole program, and answers questions about what was found.
#include "types/types.h"

#include "syntax/tree.h"
#include "types/infer.h"
#include "types/show.h"

// The longest type that is printed whole, in bytes.
enum { PRINTED_LIMIT = 4 * 1024 * 1024 };

static void infer_program(Typing *typing) {
  const Expression *term = typing->program->terms.items[0];
  typing->store.place = &term->span;
  for (size_t i = 0; i < typing->options.earlier_definitions && tree_has_definitions(term); i++) {
    infer_definitions(typing, term, true);
    term = term->let.body;
  }
  typing->result = infer_expression(typing, term);
  infer_waiting_projections(typing, 0);
}

static bool try_to_infer(Typing *typing) {
  if (setjmp(typing->store.refusal) != 0)
    return false;
  infer_program(typing);
  return true;
}

Typing *types_infer(Arena *arena, const Program *program, TypeOptions options,
                    Diagnostics *diagnostics) {
  if (program->dialect != DIALECT_EAGER && program->dialect != DIALECT_NORMAL) {
    diagnostic_report(diagnostics, SEVERITY_ERROR, (Span){0},
                      "only programs in 'eager' and 'normal' have types");
    return NULL;
  }
  Typing *typing = ARENA_NEW(arena, Typing);
  typing->store = type_store(arena, program->source, diagnostics);
  typing->program = program;
  typing->options = options;
  typing->assumptions = ARENA_ARRAY(arena, Assumption, program->binder_count);
  return try_to_infer(typing) ? typing : NULL;
}

const char *types_show_program(Typing *typing, Diagnostics *diagnostics) {
  TypeNamer namer = show_begin(&typing->store);
  const char *whole = show_type(&namer, typing->result, PRINTED_LIMIT);
  if (!namer.was_cut)
    return whole;
  diagnostic_report(diagnostics, SEVERITY_WARNING, (Span){0},
                    "the type is too large to print (over %d bytes), so it is cut short",
                    PRINTED_LIMIT);
  return show_type(&namer, typing->result, SHOW_PARAGRAPH);
}

const char *types_show_function(Typing *typing, Span span) {
  Type *type = map_find(&typing->functions, &span, sizeof span);
  if (type == NULL)
    return NULL;
  TypeNamer namer = show_begin(&typing->store);
  return show_type(&namer, type, SHOW_LINE);
}
