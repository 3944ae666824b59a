// The messages that want an answer. One that is malformed, or out of turn, gets an error.
#include "lsp/serving.h"

#include "lsp/hover.h"
#include "lsp/navigation.h"
#include "lsp/offer.h"
#include "lsp/outline.h"
#include "lsp/place.h"
#include "lsp/quickfix.h"
#include "lsp/renaming.h"

#include <string.h>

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
    {"textDocument/codeAction", quickfix_list, false},
};

// Each change brings the whole text.
static const char capabilities[] =
    "{\"textDocumentSync\": {\"openClose\": true, \"change\": 1, \"save\": true},"
    " \"hoverProvider\": true, \"definitionProvider\": true, \"referencesProvider\": true,"
    " \"renameProvider\": {\"prepareProvider\": true}, \"completionProvider\": {},"
    " \"documentSymbolProvider\": true, \"codeActionProvider\": true}";

static json_t *succeed(json_t *result) {
  return json_pack("{s:o}", "result", result);
}

json_t *server_fail(ErrorCode code, const char *reason) {
  return json_pack("{s:{s:i, s:o}}", "error", "code", (int)code, "message", jsonify_string(reason));
}

static json_t *initialize(Server *server, const json_t *parameters) {
  server->phase = PHASE_SERVING;
  server_configure(server, json_object_get(parameters, "initializationOptions"));
  return succeed(json_pack("{s:o, s:{s:s, s:s}}", "capabilities", json_loads(capabilities, 0, NULL),
                           "serverInfo", "name", "lambdac", "version", server->settings.version));
}

static json_t *ask(Server *server, const Question *question, const json_t *parameters) {
  const char *uri = server_document_uri(parameters);
  const Document *document = uri == NULL ? NULL : documents_find(&server->documents, uri);
  if (document == NULL)
    return server_fail(ERROR_PARAMETERS, "the request names no open document");
  Request request = {server->arena, &server->settings, document, .parameters = parameters};
  if (question->needs_position &&
      !place_read(document, json_object_get(parameters, "position"), &request.cursor))
    return server_fail(ERROR_PARAMETERS, "the request has no position");
  json_t *result = question->answer(&request);
  return result != NULL ? succeed(result) : server_fail(ERROR_REFUSED, request.refusal);
}

json_t *server_respond(Server *server, const char *method, const json_t *parameters) {
  const bool initializes = strcmp(method, "initialize") == 0;
  if (server->phase == PHASE_STARTING)
    return initializes
               ? initialize(server, parameters)
               : server_fail(ERROR_NOT_INITIALIZED, "the first request must be 'initialize'");
  if (server->phase == PHASE_SHUT_DOWN)
    return server_fail(ERROR_REQUEST, "the server has been shut down");
  if (initializes)
    return server_fail(ERROR_REQUEST, "the server is initialized already");
  if (strcmp(method, "shutdown") == 0) {
    server->phase = PHASE_SHUT_DOWN;
    return succeed(json_null());
  }
  for (size_t i = 0; i < sizeof questions / sizeof *questions; i++)
    if (strcmp(method, questions[i].method) == 0)
      return ask(server, &questions[i], parameters);
  return server_fail(ERROR_METHOD, "there is no such method");
}
