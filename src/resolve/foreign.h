// Well-known words of other languages, which `eager` and `normal` lack.
#ifndef RESOLVE_FOREIGN_H
#define RESOLVE_FOREIGN_H

// What is written here in place of the word, or NULL if it is none of them.
const char *foreign_advice(const char *word);

#endif
