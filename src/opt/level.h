// How much of the optimiser runs: -O0, -O1 and -O2.
#ifndef OPT_LEVEL_H
#define OPT_LEVEL_H

typedef enum {
  LEVEL_NONE,
  LEVEL_READABLE, // the passes that copy no code, and leave a call a call
  LEVEL_FULL,
  LEVEL_COUNT,
} OptLevel;

#endif
