// The terms of the pure dialect.
#ifndef LAMBDA_TERM_H
#define LAMBDA_TERM_H

#include "value.h"

// Every value of `pure` is a function. These two take arguments that may be thunks.
LamValue lam_free_name(const char *name);
LamValue lam_numeral(LamValue natural);

typedef enum { LAM_FORM_CHURCH = 1, LAM_FORM_ETA = 2 } LamFormFlag;

// Takes the term from `place`, and prints its normal form on a line. `flags` are LamFormFlags.
void lam_print_normal_form(LamValue *place, unsigned flags);

#endif
