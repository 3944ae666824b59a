// Needs an unbound name; leaves advice. None of these words is one that the library defines.
#include "resolve/foreign.h"

#include "parse/slip.h"

#include <stddef.h>
#include <string.h>

enum { MOST_WORDS = 8 };

static const struct {
  const char *words[MOST_WORDS];
  const char *advice;
} habits[] = {
    {{"fun", "fn", "function"}, SLIP_FUNCTION},
    {{"case"}, SLIP_MATCH},
    {{"and"}, "conjunction is written '&&' or '/\\', and definitions are parted by ','"},
    {{"or"}, "disjunction is written '||' or '\\/'"},
    {{"mod"},
     "it stands between its operands, as in 'a mod b', unless the file also binds that name; 'a % "
     "b' always works"},
    {{"div", "quot", "quotient"}, "division is written 'a / b'"},
    {{"rem", "remainder", "modulo"}, "the remainder is written 'a % b'"},
    {{"abs", "min", "max"}, "define it with 'if', as in 'max a b = if a < b then b else a'"},
    {{"nil"}, "the empty list is written '[]'"},
    {{"cons"}, SLIP_CELL},
    {{"head", "tail", "hd", "tl", "car", "cdr", "null"},
     "a list is taken apart by 'match xs with [] -> e | x :: rest -> e'"},
    {{"len"}, "'length' comes with 'import list'"},
    {{"rev"}, "'reverse' comes with 'import list'"},
    {{"elem", "mem"}, "'member' comes with 'import list'"},
    {{"fold", "reduce", "fold_left", "fold_right"}, "'foldl' and 'foldr' come with 'import list'"},
    {{"fst", "snd"}, "the components of a tuple are written 't.1' and 't.2'"},
    {{"elif"}, "write 'else if'"},
    {{"begin"}, "group with '(' and ')'"},
    {{"return"}, "a function gives the value of its body"},
    {{"where"}, "a definition is written 'let x = e in e'"},
    {{"import"}, SLIP_IMPORT ", in the first column of a line of its own"},
    {{"open"}, SLIP_IMPORT},
    {{"data"}, SLIP_DATA ", from the first column"},
    {{"putStrLn", "putStr", "puts", "printf", "println", "print_int", "print_string", "display"},
     "output is written 'print e' or 'write s'"},
    {{"toString", "string_of_int"}, "'show' makes a string of any value"},
    {{"raise", "throw", "failwith"}, "'stop s' ends the program with a message"},
    {{"deref"}, "a reference is read by 'val r'"},
    {{"rec"}, "it is predefined only in the normal dialect; use 'letrec' or 'mu'"},
};

const char *foreign_advice(const char *word) {
  for (size_t i = 0; i < sizeof habits / sizeof *habits; i++)
    for (size_t j = 0; j < MOST_WORDS && habits[i].words[j] != NULL; j++)
      if (strcmp(word, habits[i].words[j]) == 0)
        return habits[i].advice;
  return NULL;
}
