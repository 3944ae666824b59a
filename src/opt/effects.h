// What running a function, a call or a force may do besides giving a value or running for ever.
#ifndef OPT_EFFECTS_H
#define OPT_EFFECTS_H

#include "cps/ir.h"

typedef enum { EFFECT_FAULT = 1, EFFECT_CAPTURE = 2 } Effect;

typedef struct Effects Effects;

// Needs a census. The answers are for the terms that exist now.
Effects *effects_analyze(Ir *ir, Arena *scratch);

// The same, or NULL if the program has no `callcc`.
Effects *effects_for_captures(Ir *ir, Arena *scratch);

// Whether the term is a call whose continuation, in this function, may be captured. It takes NULL.
bool effects_may_return_twice(Effects *effects, const Term *term);

bool effects_of_function(Effects *effects, const Function *function, Effect effect);

// For the term itself, not for its subterms.
bool effects_of_term(Effects *effects, const Term *term, Effect effect);

// For just the step in which a call passes argument number `index`, from 0.
bool effects_of_step(Effects *effects, const Term *call, size_t index, Effect effect);

#endif
