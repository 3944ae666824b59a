// The page of all stages: one HTML file that needs nothing else. docs/page.md describes it.
#ifndef PAGE_PAGE_H
#define PAGE_PAGE_H

#include "codegen/backend.h"
#include "types/types.h"

// The stages that depend on the level. The lowered form is left out: it is the C, line for line.
typedef struct {
  Listing opt, closures, c;
} PageVersion;

// Conversion numbers its variables alike at every level, so one CPS serves all versions. Any other
// identity means something only within its version.
typedef struct {
  Listing cps;
  PageVersion versions[LEVEL_COUNT];
  size_t count;   // a version for each level, or just one, and then the page has no switch
  size_t opening; // the version that is shown first
} PageStages;

// Every listing must have been filled with its marks. `typing` is NULL if the program has no type.
Text page_write(Arena *arena, const Program *program, Typing *typing, const PageStages *stages);

#endif
