// Making functions and delayed values, and going between literals and their values.
#include "eval/value.h"

#define CODE(kind) [kind] = {LAM_FUNCTION(machine_call, 1, 0, 0, NULL), kind, NULL, NULL}

static const FunctionCode codes[] = {
    CODE(FUNCTION_CLOSURE),  CODE(FUNCTION_PREDEFINED), CODE(FUNCTION_CONTINUATION),
    CODE(FUNCTION_VARIABLE), CODE(FUNCTION_NEUTRAL),    CODE(FUNCTION_OPENED),
    CODE(FUNCTION_PARTIAL),  CODE(FUNCTION_DEFINED),
};

const FunctionCode *value_closure_code(Arena *arena, const Pattern *parameter,
                                       const Binder *defines) {
  FunctionCode *code = ARENA_NEW(arena, FunctionCode);
  *code = codes[FUNCTION_CLOSURE];
  code->parameter = parameter->kind == PATTERN_NAME ? parameter->binder->name->text : "_";
  code->runtime.names = &code->parameter;
  code->defines = defines;
  return code;
}

LamValue value_function(FunctionKind kind, Function contents) {
  Function *function = COLLECTED_NEW(Function);
  *function = contents;
  function->code = &codes[kind];
  return LAM_TAGGED(function, LAM_TAG_FUNCTION);
}

LamValue value_variable(const char *name, Binder *binder) {
  Variable *variable = COLLECTED_NEW(Variable);
  *variable = (Variable){&codes[FUNCTION_VARIABLE], name, binder};
  return LAM_TAGGED(variable, LAM_TAG_FUNCTION);
}

LamValue value_integer(const char *decimal) {
  LamValue integer = LAM_INT(0);
  lam_integer_parse(decimal, &integer);
  return integer;
}

const char *value_literal_text(LamValue value) {
  if (lam_is_boolean(value))
    return value == LAM_TRUE ? "true" : "false";
  return lam_integer_text(value);
}

Expression value_literal(Arena *arena, Span span, LamValue value) {
  if (lam_is_boolean(value))
    return (Expression){EXPRESSION_BOOLEAN, span, .boolean = value == LAM_TRUE};
  return (Expression){EXPRESSION_INTEGER, span,
                      .integer = arena_format(arena, "%s", lam_integer_text(value))};
}

LamValue value_delayed(Machine *machine, const Term *term, const Environment *environment) {
  const Environment *kept = environment_restrict(environment, term->free);
  Closure *delayed = COLLECTED_NEW(Closure);
  *delayed = (Closure){(LamValue)machine_force, term, kept, machine};
  return LAM_TAGGED(delayed, LAM_TAG_THUNK);
}

void value_settle(LamValue thunk, LamValue value) {
  *AS_DELAYED(thunk) = (Closure){0};
  lam_delayed(thunk)[0] = value;
}
