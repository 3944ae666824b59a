// Takes one message at a time, each in an arena of its own. Between them it keeps just the settings
// and the open documents.
#include "lsp/server.h"

#include "lsp/channel.h"
#include "lsp/serving.h"

void server_send(Server *server, json_t *message) {
  server->is_over |= !channel_send(server->arena, message);
}

const json_t *server_document_field(const json_t *parameters, const char *key) {
  return json_object_get(json_object_get(parameters, "textDocument"), key);
}

const char *server_document_uri(const json_t *parameters) {
  return json_string_value(server_document_field(parameters, "uri"));
}

void server_configure(Server *server, const json_t *options) {
  const json_t *typed = json_object_get(options, "typed");
  if (json_is_boolean(typed))
    server->settings.is_typed = json_is_true(typed);
}

static void reply(Server *server, json_t *id, json_t *response) {
  json_object_set(response, "id", id != NULL ? id : json_null());
  server_send(server, response);
}

static void take_message(Server *server, const json_t *message) {
  json_t *id = json_object_get(message, "id");
  const char *method = json_string_value(json_object_get(message, "method"));
  const json_t *parameters = json_object_get(message, "params");
  if (message == NULL)
    reply(server, id, server_fail(ERROR_PARSE, "the message is not JSON"));
  else if (method == NULL)
    reply(server, id, server_fail(ERROR_REQUEST, "the message names no method"));
  else if (id == NULL)
    server_take_notification(server, method, parameters);
  else
    reply(server, id, server_respond(server, method, parameters));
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
