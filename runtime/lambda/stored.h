// Stored terms: parts of a very large pure term that are a table, which the runtime evaluates,
// and no C. Their closures and thunks are as any others.
//
// The table is numbers. It starts with how many constants and words follow. A constant is
// the place of a function that captures nothing, and so is made just once. The words are entries:
//
//   entry   ::= header, the number of a name for each parameter, body
//   body    ::= the number of arguments, the function's operand, each argument's operand
//   operand ::= local | local, component | constant | entry, a local for each value it captures
//
// The locals of an entry are its parameters, and then the values that it captures.
#ifndef LAMBDA_STORED_H
#define LAMBDA_STORED_H

#include "value.h"

typedef enum {
  LAM_ENTRY_FUNCTION,
  LAM_ENTRY_OPENER, // a function of a tuple, whose components it has as if it had captured them
  LAM_ENTRY_THUNK,
  LAM_ENTRY_FIX,       // a thunk that is its own one parameter
  LAM_ENTRY_FREE_NAME, // this and the next have one name, and no body
  LAM_ENTRY_NUMERAL,
} LamEntryKind;

typedef enum {
  LAM_OPERAND_LOCAL,
  LAM_OPERAND_COMPONENT,
  LAM_OPERAND_CONSTANT,
  LAM_OPERAND_ENTRY
} LamOperandKind;

enum { LAM_MOST_CAPTURED = 255 };

// `ignored` is as in LamCode.
#define LAM_ENTRY_HEADER(kind, arity, ignored, captured)                                           \
  ((kind) | (arity) << 3 | (ignored) << 6 | (captured) << 10)
#define lam_entry_kind(header) ((header)&7)
#define lam_entry_arity(header) ((header) >> 3 & 7)
#define lam_entry_ignored(header) ((header) >> 6 & 15)
#define lam_entry_captured(header) ((header) >> 10)
#define LAM_OPERAND(kind, number) ((kind) | (number) << 2)

// In the text, a number is its digits in base 32, lowest first. Each but the last is counted from
// LAM_DIGIT_MORE, and the last from LAM_DIGIT_LAST.
enum { LAM_DIGIT_BITS = 5, LAM_DIGIT_MORE = '^', LAM_DIGIT_LAST = '#' };

typedef struct {
  const char *text; // or NULL
  const char *const *names;
} LamStore;

// Constant number `index` of the program's table.
LamValue lam_stored_term(size_t index);

#endif
