// Reads the document as the compiler would, and gathers each message with its notes.
#include "lsp/problem.h"

#include "lsp/place.h"
#include "lsp/survey.h"
#include "resolve/frontend.h"

enum { SHOWN_AS_ERROR = 1, SHOWN_AS_WARNING = 2 };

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
  if (program != NULL && settings->is_typed && dialect_is_applicative(program->dialect))
    types_infer(request->arena, program, settings->typing, &diagnostics);
  return messages;
}

Problems problem_find_all(const Request *request) {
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

Span problem_anchor(const Request *request, Problem problem) {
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

json_t *problem_describe(Request *request, Problem problem) {
  const bool is_error = problem.items[0].severity == SEVERITY_ERROR || request->settings->is_strict;
  json_t *diagnostic = json_pack("{s:s, s:i}", "source", "lambdac", "severity",
                                 is_error ? SHOWN_AS_ERROR : SHOWN_AS_WARNING);
  json_object_set_new(diagnostic, "range", place_range(request, problem_anchor(request, problem)));
  json_object_set_new(diagnostic, "message", describe_text(request, problem));
  json_object_set_new(diagnostic, "relatedInformation", describe_related(request, problem));
  return diagnostic;
}

json_t *problem_list(Request *request) {
  const Problems problems = problem_find_all(request);
  json_t *diagnostics = json_array();
  VECTOR_EACH (i, &problems)
    json_array_append_new(diagnostics, problem_describe(request, problems.items[i]));
  return diagnostics;
}
