// Programs as terms, which may have free names: how `free`, `subst` and `equal` read them.
#ifndef DRIVER_TERMS_H
#define DRIVER_TERMS_H

#include "driver/invocation.h"
#include "syntax/ast.h"

// A text that does not say how it is to be read is read as `model` was, unless that is NULL.
LamStatus terms_load(Invocation *invocation, Operand operand, const Program *model,
                     bool is_expression, const Program **term);
LamStatus terms_load_first(Invocation *invocation, const Program **program);

LamStatus terms_refuse_at(Invocation *invocation, Span span, const char *message);

// The command `free`.
LamStatus terms_list_free(Invocation *invocation);

#endif
