// Reads the document as the compiler would, and gathers each message with its notes.
#include "lsp/problem.h"

#include "lsp/place.h"
#include "lsp/survey.h"
#include "resolve/frontend.h"

#include <string.h>

enum { SHOWN_AS_ERROR = 1, SHOWN_AS_WARNING = 2 };

// An error or a warning, and then its notes.
typedef VECTOR(const Message) Problem;
typedef VECTOR(Problem) Problems;

// A text with no token is a module that defines nothing, as each new file is.
static Messages gather_messages(const Request *request) {
  const ServerSettings *settings = request->settings;
  const Source *source = request->document->source;
  Messages messages = {.arena = request->arena};
  Diagnostics diagnostics = {.kept = &messages, .hides_warnings = settings->hides_warnings};
  const Program *program =
      frontend_is_blank(source)
          ? NULL
          : frontend_read(request->arena, source, &settings->reading, &diagnostics);
  if (program != NULL && settings->is_typed && survey_has_types(program->dialect))
    types_infer(request->arena, program, settings->typing, &diagnostics);
  return messages;
}

static Problems find_problems(const Request *request) {
  const Messages messages = gather_messages(request);
  Problems problems = {0};
  VECTOR_EACH (i, &messages.all) {
    const Message *message = &messages.all.items[i];
    if (message->severity == SEVERITY_NOTE && problems.count > 0)
      VECTOR_LAST(&problems).count++;
    else
      VECTOR_PUSH(request->arena, &problems, (Problem){message, 1, 0});
  }
  return problems;
}

// Where in the document it is shown: at the first place that it names, or at the import of that.
static Span anchor_of(const Request *request, Problem problem) {
  const Source *source = request->document->source;
  VECTOR_EACH (i, &problem) {
    Span span = problem.items[i].span;
    while (span.source != NULL && span.source != source)
      span = span.source->import;
    if (span.source != NULL)
      return span;
  }
  return (Span){source, 0, 0};
}

static bool is_elsewhere(const Request *request, Span span) {
  return span.source != NULL && span.source != request->document->source;
}

// A note with no place cannot be related information, so it is a further line.
static json_t *describe_text(const Request *request, Problem problem) {
  Text text = {.arena = request->arena};
  if (is_elsewhere(request, problem.items[0].span))
    text_format(&text, "in '%s': ", problem.items[0].span.source->path);
  text_append(&text, problem.items[0].text);
  for (size_t i = 1; i < problem.count; i++)
    if (problem.items[i].span.source == NULL)
      text_format(&text, "\n%s", problem.items[i].text);
  return jsonify_string(text_string(&text));
}

static json_t *describe_related(Request *request, Problem problem) {
  json_t *related = json_array();
  for (size_t i = is_elsewhere(request, problem.items[0].span) ? 0 : 1; i < problem.count; i++) {
    const Message *message = &problem.items[i];
    if (message->span.source != NULL)
      json_array_append_new(related, json_pack("{s:o, s:o}", "location",
                                               place_location(request, message->span), "message",
                                               jsonify_string(message->text)));
  }
  return related;
}

static json_t *describe(Request *request, Problem problem) {
  const bool is_error = problem.items[0].severity == SEVERITY_ERROR || request->settings->is_strict;
  json_t *diagnostic = json_pack("{s:s, s:i}", "source", "lambdac", "severity",
                                 is_error ? SHOWN_AS_ERROR : SHOWN_AS_WARNING);
  json_object_set_new(diagnostic, "range", place_range(request, anchor_of(request, problem)));
  json_object_set_new(diagnostic, "message", describe_text(request, problem));
  json_object_set_new(diagnostic, "relatedInformation", describe_related(request, problem));
  return diagnostic;
}

json_t *problem_list(Request *request) {
  const Problems problems = find_problems(request);
  json_t *diagnostics = json_array();
  VECTOR_EACH (i, &problems)
    json_array_append_new(diagnostics, describe(request, problems.items[i]));
  return diagnostics;
}

static const char *title_of(Arena *arena, Fix fix) {
  const char *text = fix.text + strspn(fix.text, "\n");
  return arena_format(arena, "%s %s", fix.span.start == fix.span.end ? "Add" : "Change to",
                      diagnostic_quote(arena, arena_copy_text(arena, text, strcspn(text, "\n"))));
}

static json_t *describe_fix(Request *request, Problem problem, Fix fix) {
  json_t *action =
      json_pack("{s:s, s:[o]}", "kind", "quickfix", "diagnostics", describe(request, problem));
  json_object_set_new(action, "title", jsonify_string(title_of(request->arena, fix)));
  json_object_set_new(action, "edit",
                      place_changes(request, json_pack("[o]", place_edit(request, fix))));
  return action;
}

static bool touch(Span first, Span second) {
  return first.start <= second.end && second.start <= first.end;
}

json_t *problem_list_fixes(Request *request) {
  const json_t *range = json_object_get(request->parameters, "range");
  Span start;
  Span end;
  if (!place_read(request->document, json_object_get(range, "start"), &start) ||
      !place_read(request->document, json_object_get(range, "end"), &end))
    return request_refuse(request, "the request has no range");
  const Span asked = source_join(start, end);
  const Problems problems = find_problems(request);
  json_t *actions = json_array();
  VECTOR_EACH (i, &problems) {
    const Problem problem = problems.items[i];
    VECTOR_EACH (j, &problem) {
      const Message *hint = &problem.items[j];
      if (hint->fix.text != NULL && hint->fix.span.source == asked.source &&
          (touch(asked, hint->span) || touch(asked, anchor_of(request, problem))))
        json_array_append_new(actions, describe_fix(request, problem, hint->fix));
    }
  }
  return actions;
}
