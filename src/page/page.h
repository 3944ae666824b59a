// The page of all stages: one HTML file that needs nothing else. docs/page.md describes it.
#ifndef PAGE_PAGE_H
#define PAGE_PAGE_H

#include "codegen/backend.h"
#include "types/types.h"

// Every listing must have been filled with its marks. `typing` is NULL if the program has no type.
Text page_write(Arena *arena, const Program *program, Typing *typing,
                Listing *const listings[STAGE_COUNT]);

#endif
