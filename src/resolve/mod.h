// `mod` spells `%`, except in a file that binds or imports that name.
#ifndef RESOLVE_MOD_H
#define RESOLVE_MOD_H

#include "parse/parse.h"

// As `parse_program`, having found which it is. `importing` says where imports are looked for.
ParseResult mod_parse(Arena *arena, Program *program, TextForm form, FrontendOptions options,
                      const FrontendOptions *importing, Diagnostics *diagnostics);

#endif
