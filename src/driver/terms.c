// Reads a program with its free names allowed, and lists them.
#include "driver/terms.h"

#include "driver/load.h"
#include "parse/directive.h"
#include "syntax/free.h"

LamStatus terms_refuse_at(Invocation *invocation, Span span, const char *message) {
  diagnostic_report(&invocation->diagnostics, SEVERITY_ERROR, span, "%s", message);
  return LAM_STATUS_REFUSED;
}

static LamStatus refuse_reductions(Invocation *invocation, const Program *program) {
  VECTOR_EACH (i, &program->items)
    if (program->items.items[i].kind == ITEM_REDUCTION)
      return terms_refuse_at(invocation, program->items.items[i].reduction->span,
                             "only 'lambdac check' reads a reduction; give this command a term");
  return STATUS_OK;
}

LamStatus terms_load(Invocation *invocation, Operand operand, const Program *model,
                     bool is_expression, const Program **term) {
  FrontendOptions options = load_frontend_options(invocation);
  const Source *source;
  const LamStatus status = load_source(invocation, operand, &source);
  if (status != STATUS_OK)
    return status;
  const Heading heading = directive_peek(source, &options);
  options.allows_free = true;
  options.is_expression |= is_expression;
  options.each_line &= !is_expression;
  if (model != NULL && !heading.has_line && heading.dialect == DIALECT_EAGER) {
    options.has_dialect = options.has_tuple_base = true;
    options.dialect = model->dialect;
    options.tuple_base = model->tuple_base;
  }
  options.has_letters |= model != NULL && !heading.has_line && model->has_letters;
  const LamStatus read = load_read(invocation, source, options, term);
  return read == STATUS_OK ? refuse_reductions(invocation, *term) : read;
}

LamStatus terms_load_first(Invocation *invocation, const Program **program) {
  return terms_load(invocation, invocation->operands.items[0], NULL, false, program);
}

LamStatus terms_list_free(Invocation *invocation) {
  Arena *arena = invocation->arena;
  const Program *program;
  const LamStatus status = terms_load_first(invocation, &program);
  if (status != STATUS_OK)
    return status;
  const FreeVariables found = free_variables(arena, node_of_program(arena, program));
  Text text = {.arena = arena};
  text_format(&text, "free:%s\n", free_list_names(arena, found.all));
  if (program->command != NULL)
    text_format(&text, "assigned:%s\n", free_list_names(arena, found.assigned));
  return invocation_print(invocation, text_string(&text), STATUS_OK);
}
