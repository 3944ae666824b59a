// The messages that want no answer. They change the documents or the settings, after which the
// diagnostics are published anew. One that is malformed is passed over.
#include "lsp/serving.h"

#include "lambda.h"
#include "lsp/problem.h"

#include <string.h>

static void publish(Server *server, json_t *parameters) {
  server_send(server, json_pack("{s:s, s:o}", "method", "textDocument/publishDiagnostics", "params",
                                parameters));
}

static void diagnose(Server *server, const Document *document) {
  Request request = {arena_create(), &server->settings, .document = document};
  publish(server, json_pack("{s:s, s:I, s:o}", "uri", document->uri, "version", document->version,
                            "diagnostics", problem_list(&request)));
  arena_destroy(request.arena);
}

// Imports are read from the disk, so a file that is saved may change what is said of any other.
static void diagnose_all(Server *server, const json_t *parameters LAM_UNUSED) {
  for (const Document *next = server->documents.first; next != NULL; next = next->next)
    diagnose(server, next);
}

static void take_text(Server *server, const json_t *parameters, const json_t *text) {
  const json_int_t version = json_integer_value(server_document_field(parameters, "version"));
  if (server_document_uri(parameters) != NULL && json_is_string(text))
    diagnose(server,
             documents_store(&server->documents, server_document_uri(parameters), version, text));
}

static void take_opening(Server *server, const json_t *parameters) {
  take_text(server, parameters, server_document_field(parameters, "text"));
}

static void take_change(Server *server, const json_t *parameters) {
  const json_t *changes = json_object_get(parameters, "contentChanges");
  const json_t *last = json_array_get(changes, json_array_size(changes) - 1);
  if (!json_is_object(json_object_get(last, "range")))
    take_text(server, parameters, json_object_get(last, "text"));
}

static void take_closing(Server *server, const json_t *parameters) {
  const char *uri = server_document_uri(parameters);
  if (uri == NULL)
    return;
  documents_close(&server->documents, uri);
  publish(server, json_pack("{s:s, s:[]}", "uri", uri, "diagnostics"));
}

static void take_configuration(Server *server, const json_t *parameters) {
  server_configure(server, json_object_get(json_object_get(parameters, "settings"), "lambdac"));
  diagnose_all(server, parameters);
}

void server_take_notification(Server *server, const char *method, const json_t *parameters) {
  static const struct {
    const char *method;
    void (*take)(Server *server, const json_t *parameters);
  } notifications[] = {
      {"textDocument/didOpen", take_opening},
      {"textDocument/didChange", take_change},
      {"textDocument/didSave", diagnose_all},
      {"textDocument/didClose", take_closing},
      {"workspace/didChangeWatchedFiles", diagnose_all},
      {"workspace/didChangeConfiguration", take_configuration},
  };
  server->is_over |= strcmp(method, "exit") == 0;
  for (size_t i = 0; i < sizeof notifications / sizeof *notifications; i++)
    if (server->phase == PHASE_SERVING && strcmp(method, notifications[i].method) == 0)
      notifications[i].take(server, parameters);
}
