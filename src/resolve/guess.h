// Says which dialect a program that was refused as `eager` may have been written in.
#ifndef RESOLVE_GUESS_H
#define RESOLVE_GUESS_H

#include "resolve/reading.h"

void guess_dialect(const Reading *refused, Diagnostics *diagnostics);

#endif
