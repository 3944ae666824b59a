// Takes one message at a time, each in an arena of its own. Between them it keeps just the settings
// and the open documents. A request that is malformed gets an error; such a notification, nothing.
#include "lsp/server.h"

#include "lsp/channel.h"
#include "lsp/hover.h"
#include "lsp/navigation.h"
#include "lsp/offer.h"
#include "lsp/outline.h"
#include "lsp/place.h"
#include "lsp/problem.h"
#include "lsp/renaming.h"

#include <string.h>

typedef enum {
  ERROR_PARSE = -32700,
  ERROR_REQUEST = -32600,
  ERROR_METHOD = -32601,
  ERROR_PARAMETERS = -32602,
  ERROR_NOT_INITIALIZED = -32002,
  ERROR_REFUSED = -32803,
} ErrorCode;

typedef enum { PHASE_STARTING, PHASE_SERVING, PHASE_SHUT_DOWN } Phase;

typedef struct {
  ServerSettings settings;
  Documents documents;
  Phase phase;
  bool is_over;
  Arena *arena; // of the message in hand
} Server;

typedef struct {
  const char *method;
  Answer *answer;
  bool needs_position;
} Question;

static const Question questions[] = {
    {"textDocument/hover", hover_describe, true},
    {"textDocument/definition", navigation_find_definition, true},
    {"textDocument/references", navigation_list_references, true},
    {"textDocument/prepareRename", renaming_prepare, true},
    {"textDocument/rename", renaming_perform, true},
    {"textDocument/completion", offer_list, true},
    {"textDocument/documentSymbol", outline_list, false},
    {"textDocument/codeAction", problem_list_fixes, false},
};

// Each change brings the whole text.
static const char capabilities[] =
    "{\"textDocumentSync\": {\"openClose\": true, \"change\": 1, \"save\": true},"
    " \"hoverProvider\": true, \"definitionProvider\": true, \"referencesProvider\": true,"
    " \"renameProvider\": {\"prepareProvider\": true}, \"completionProvider\": {},"
    " \"documentSymbolProvider\": true, \"codeActionProvider\": true}";

static void send(Server *server, json_t *message) {
  server->is_over |= !channel_send(server->arena, message);
}

static const json_t *about_document(const json_t *parameters, const char *key) {
  return json_object_get(json_object_get(parameters, "textDocument"), key);
}

static const char *uri_in(const json_t *parameters) {
  return json_string_value(about_document(parameters, "uri"));
}

// ---- Notifications

static void publish(Server *server, json_t *parameters) {
  send(server,
       json_pack("{s:s, s:o}", "method", "textDocument/publishDiagnostics", "params", parameters));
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
  const json_int_t version = json_integer_value(about_document(parameters, "version"));
  if (uri_in(parameters) != NULL && json_is_string(text))
    diagnose(server, documents_store(&server->documents, uri_in(parameters), version, text));
}

static void take_opening(Server *server, const json_t *parameters) {
  take_text(server, parameters, about_document(parameters, "text"));
}

static void take_change(Server *server, const json_t *parameters) {
  const json_t *changes = json_object_get(parameters, "contentChanges");
  const json_t *last = json_array_get(changes, json_array_size(changes) - 1);
  if (!json_is_object(json_object_get(last, "range")))
    take_text(server, parameters, json_object_get(last, "text"));
}

static void take_closing(Server *server, const json_t *parameters) {
  const char *uri = uri_in(parameters);
  if (uri == NULL)
    return;
  documents_close(&server->documents, uri);
  publish(server, json_pack("{s:s, s:[]}", "uri", uri, "diagnostics"));
}

static void configure(Server *server, const json_t *options) {
  const json_t *typed = json_object_get(options, "typed");
  if (json_is_boolean(typed))
    server->settings.is_typed = json_is_true(typed);
}

static void take_configuration(Server *server, const json_t *parameters) {
  configure(server, json_object_get(json_object_get(parameters, "settings"), "lambdac"));
  diagnose_all(server, parameters);
}

static void take_notification(Server *server, const char *method, const json_t *parameters) {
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

// ---- Requests. Each of these returns a response that lacks its `id`.

static json_t *succeed(json_t *result) {
  return json_pack("{s:o}", "result", result);
}

static json_t *fail(ErrorCode code, const char *reason) {
  return json_pack("{s:{s:i, s:o}}", "error", "code", (int)code, "message", jsonify_string(reason));
}

static json_t *initialize(Server *server, const json_t *parameters) {
  server->phase = PHASE_SERVING;
  configure(server, json_object_get(parameters, "initializationOptions"));
  return succeed(json_pack("{s:o, s:{s:s, s:s}}", "capabilities", json_loads(capabilities, 0, NULL),
                           "serverInfo", "name", "lambdac", "version", server->settings.version));
}

static json_t *ask(Server *server, const Question *question, const json_t *parameters) {
  const char *uri = uri_in(parameters);
  const Document *document = uri == NULL ? NULL : documents_find(&server->documents, uri);
  if (document == NULL)
    return fail(ERROR_PARAMETERS, "the request names no open document");
  Request request = {server->arena, &server->settings, document, .parameters = parameters};
  if (question->needs_position &&
      !place_read(document, json_object_get(parameters, "position"), &request.cursor))
    return fail(ERROR_PARAMETERS, "the request has no position");
  json_t *result = question->answer(&request);
  return result != NULL ? succeed(result) : fail(ERROR_REFUSED, request.refusal);
}

static json_t *respond(Server *server, const char *method, const json_t *parameters) {
  const bool initializes = strcmp(method, "initialize") == 0;
  if (server->phase == PHASE_STARTING)
    return initializes ? initialize(server, parameters)
                       : fail(ERROR_NOT_INITIALIZED, "the first request must be 'initialize'");
  if (server->phase == PHASE_SHUT_DOWN)
    return fail(ERROR_REQUEST, "the server has been shut down");
  if (initializes)
    return fail(ERROR_REQUEST, "the server is initialized already");
  if (strcmp(method, "shutdown") == 0) {
    server->phase = PHASE_SHUT_DOWN;
    return succeed(json_null());
  }
  for (size_t i = 0; i < sizeof questions / sizeof *questions; i++)
    if (strcmp(method, questions[i].method) == 0)
      return ask(server, &questions[i], parameters);
  return fail(ERROR_METHOD, "there is no such method");
}

static void reply(Server *server, json_t *id, json_t *response) {
  json_object_set(response, "id", id != NULL ? id : json_null());
  send(server, response);
}

static void take_message(Server *server, const json_t *message) {
  json_t *id = json_object_get(message, "id");
  const char *method = json_string_value(json_object_get(message, "method"));
  const json_t *parameters = json_object_get(message, "params");
  if (message == NULL)
    reply(server, id, fail(ERROR_PARSE, "the message is not JSON"));
  else if (method == NULL)
    reply(server, id, fail(ERROR_REQUEST, "the message names no method"));
  else if (id == NULL)
    take_notification(server, method, parameters);
  else
    reply(server, id, respond(server, method, parameters));
}

LamStatus server_run(ServerSettings settings) {
  Server server = {.settings = settings};
  while (!server.is_over) {
    json_t *message = NULL;
    server.arena = arena_create();
    server.is_over = !channel_receive(server.arena, &message);
    if (!server.is_over)
      take_message(&server, message);
    json_decref(message);
    arena_destroy(server.arena);
  }
  while (server.documents.first != NULL)
    documents_close(&server.documents, server.documents.first->uri);
  return server.phase == PHASE_SHUT_DOWN ? STATUS_OK : LAM_STATUS_REFUSED;
}
