// The terms of the pure dialect.
#ifndef LAMBDA_TERM_H
#define LAMBDA_TERM_H

#include "value.h"

// Every value of `pure` is a function. These two take arguments that may be thunks.
LamValue lam_free_name(const char *name);
LamValue lam_numeral(LamValue natural);

#ifndef LAM_NURSERY
// A host sets this if it forces the result of each call, which C of interface 1 does not do. The
// numeral 0 then returns its argument unforced, and so takes no stack.
extern bool lam_callers_force;
#endif

typedef enum { LAM_FORM_CHURCH = 1, LAM_FORM_ETA = 2 } LamFormFlag;

LAM_INLINE unsigned lam_form_flags(bool church, bool eta) {
  return (church ? LAM_FORM_CHURCH : 0U) | (eta ? LAM_FORM_ETA : 0U);
}

// Takes the term from `place`, and prints its normal form on a line. `flags` are LamFormFlags.
void lam_print_normal_form(LamValue *place, unsigned flags);

// A normal form that is to be printed as a name. Its code is the same whatever its bound names.
typedef struct {
  const char *name, *code;
} LamKnownForm;

// They end in one with no name, and the first that fits is taken. NULL if there are none.
extern const LamKnownForm *lam_known_forms;

// Takes the term from `place`, and gives the code of its normal form, which the caller must free.
// One of more than `most` nodes is a fault.
char *lam_encode_normal_form(LamValue *place, unsigned flags, uint32_t most);

#endif
