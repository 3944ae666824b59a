// Writes each equation as it stands when it arises. Its variables keep their numbers throughout.
#include "types/record.h"

#include "types/show.h"

struct Equations {
  const Source *source; // equations that arise in any other are left out
  Sheet *sheet;
  Map numbers;
  size_t count;
  bool is_shown; // the one in hand
  Text bindings;
};

Equations *record_create_equations(Arena *arena, const Program *program, Sheet *sheet) {
  Equations *equations = ARENA_NEW(arena, Equations);
  *equations = (Equations){program->source, sheet, .bindings.arena = arena};
  return equations;
}

static const char *show(TypeStore *store, Type *type) {
  TypeNamer namer = {.arena = store->arena, .numbers = &store->equations->numbers};
  return show_type(&namer, type, SHOW_PARAGRAPH);
}

static const char *origin(const TypeStore *store, Span span) {
  const Span whole = *store->place;
  const Position position = source_position(span);
  const bool is_part =
      source_encloses(whole, span) && whole.end - whole.start > span.end - span.start;
  return arena_format(store->arena, "%s%s%s, at %u:%u", diagnostic_text(store->arena, span),
                      is_part ? "  in  " : "", is_part ? diagnostic_text(store->arena, whole) : "",
                      position.line, position.column);
}

void record_equation(TypeStore *store, Span span, Type *found, Type *needed) {
  Equations *equations = store->equations;
  if (equations == NULL)
    return;
  equations->is_shown = span.source == equations->source;
  if (!equations->is_shown)
    return;
  const char *left = show(store, found);
  sheet_write_text(equations->sheet,
                   arena_format(store->arena, "%2zu. %s = %s\n      from  %s\n", ++equations->count,
                                left, show(store, needed), origin(store, span)));
}

void record_binding(TypeStore *store, Type *variable, Type *type) {
  Equations *equations = store->equations;
  if (equations == NULL || !equations->is_shown)
    return;
  const char *name = show(store, variable);
  text_format(&equations->bindings, "      binds %s ↦ %s\n", name, show(store, type));
}

void record_solved(TypeStore *store, bool has_solution) {
  Equations *equations = store->equations;
  if (equations == NULL || !equations->is_shown)
    return;
  sheet_write_text(equations->sheet, text_string(&equations->bindings));
  sheet_write_text(equations->sheet, has_solution ? "" : "      has no solution\n");
  equations->bindings.length = 0;
}
