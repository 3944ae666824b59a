// The command `eval`.
#ifndef DRIVER_EVALUATE_H
#define DRIVER_EVALUATE_H

#include "driver/invocation.h"
#include "eval/eval.h"

EvalOptions evaluate_options(const Invocation *invocation);

LamStatus evaluate_program(Invocation *invocation);

#endif
