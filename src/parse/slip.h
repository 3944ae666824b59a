// Syntax errors whose cause can be named: habits from other languages, and stray characters.
#ifndef PARSE_SLIP_H
#define PARSE_SLIP_H

#include "parse/syntax_error.h"

// Said in more than one place, since such text sometimes parses.
#define SLIP_RANGE "a quantifier needs a range of integers, as in 'forall x in 1..n. b'"
#define SLIP_NO_FLOATS "there are no floating-point numbers, only integers"
#define SLIP_FUNCTION "a function is written '\\x. e'"
#define SLIP_MATCH "cases are written 'match e with p -> e | ...'"
#define SLIP_CELL "a list cell is written 'x :: xs'"
#define SLIP_DATA "a type is declared as in \"data tree 'a = Leaf | Node (tree 'a) 'a (tree 'a)\""
#define SLIP_FIELDS                                                                                \
  "a constructor's fields follow it with blanks between, as in 'data t = A int | B int bool'"
#define SLIP_CLAUSES                                                                               \
  "a function has one definition, and tells its cases apart by 'match', as in 'f n = match n "     \
  "with 0 -> 1 | _ -> 2'"
#define SLIP_IMPORT "an import is written 'import list' or 'import \"dir/file.lam\"'"
#define SLIP_STEP                                                                                  \
  "unknown step; there are =a> =b> =d> =e> =n> =p> =*> =n*> =p*> and =~>, with :s, :w or :h "      \
  "before the '>', and mirror images such as <b="

// False, with nothing reported, if the error is no known slip.
bool slip_report(const SyntaxError *error);

#endif
