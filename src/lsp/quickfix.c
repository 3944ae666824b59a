// Needs a range; leaves an action for each fix whose hint or problem touches it.
#include "lsp/quickfix.h"

#include "lsp/place.h"
#include "lsp/problem.h"

#include <string.h>

static const char *title_of(Arena *arena, Fix fix) {
  const char *text = fix.text + strspn(fix.text, "\n");
  return arena_format(arena, "%s %s", fix.span.start == fix.span.end ? "Add" : "Change to",
                      diagnostic_quote(arena, arena_copy_text(arena, text, strcspn(text, "\n"))));
}

static json_t *describe_fix(Request *request, Problem problem, Fix fix) {
  json_t *action = json_pack("{s:s, s:[o]}", "kind", "quickfix", "diagnostics",
                             problem_describe(request, problem));
  json_object_set_new(action, "title", jsonify_string(title_of(request->arena, fix)));
  json_object_set_new(action, "edit",
                      place_changes(request, json_pack("[o]", place_edit(request, fix))));
  return action;
}

static bool touch(Span first, Span second) {
  return first.start <= second.end && second.start <= first.end;
}

json_t *quickfix_list(Request *request) {
  const json_t *range = json_object_get(request->parameters, "range");
  Span start;
  Span end;
  if (!place_read(request->document, json_object_get(range, "start"), &start) ||
      !place_read(request->document, json_object_get(range, "end"), &end))
    return request_refuse(request, "the request has no range");
  const Span asked = source_join(start, end);
  const Problems problems = problem_find_all(request);
  json_t *actions = json_array();
  VECTOR_EACH (i, &problems) {
    const Problem problem = problems.items[i];
    VECTOR_EACH (j, &problem) {
      const Message *hint = &problem.items[j];
      if (hint->fix.text != NULL && hint->fix.span.source == asked.source &&
          (touch(asked, hint->span) || touch(asked, problem_anchor(request, problem))))
        json_array_append_new(actions, describe_fix(request, problem, hint->fix));
    }
  }
  return actions;
}
