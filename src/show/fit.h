// Judgements as lines that fit a width. What is too long gets a name, which a footnote explains.
#ifndef SHOW_FIT_H
#define SHOW_FIT_H

#include "show/derivation.h"
#include "support/map.h"

#include <stdint.h>

// The names of one output, so that each is defined once. Start from `(Namer){.arena = arena}`.
typedef struct {
  Arena *arena;
  Map names;  // by what they stand for
  Map counts; // by letter: how many there are
  Footnotes unexplained;
} Namer;

typedef struct {
  Namer *namer;
  Arena *arena; // for the lines
  DerivationKind kind;
  bool has_store;
  bool cuts_subjects; // a long term loses its middle, where it would else be named
} Fitter;

// Also queues the derivation's own footnotes among the namer's.
Fitter fit_begin(Namer *namer, Arena *arena, const Derivation *derivation, bool cuts_subjects);

// The judgement without its rule, in `room` columns if that can be. SIZE_MAX leaves it whole.
const char *fit_judgement(const Fitter *fitter, Judgement judgement, size_t room);

// The letter with the number as a subscript.
const char *fit_name(Arena *arena, const char *letter, size_t number);

// In the columns of a terminal.
size_t fit_width(const char *text);

// The length in bytes of the longest start of the text that takes at most `room` columns.
size_t fit_start(const char *text, size_t room);

#endif
