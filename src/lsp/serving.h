// What the files of the server share.
#ifndef LSP_SERVING_H
#define LSP_SERVING_H

#include "lsp/documents.h"
#include "lsp/settings.h"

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

// ---- server.c -----------------------------------------------------------------------------------

// Releases the message. If it cannot be written, the server ends.
void server_send(Server *server, json_t *message);

// Takes what the editor says of the settings.
void server_configure(Server *server, const json_t *options);

// From the `textDocument` of a message's parameters; NULL if it is not there.
const json_t *server_document_field(const json_t *parameters, const char *key);
const char *server_document_uri(const json_t *parameters);

// ---- server_notification.c ----------------------------------------------------------------------

void server_take_notification(Server *server, const char *method, const json_t *parameters);

// ---- server_response.c --------------------------------------------------------------------------

// Each gives a response that lacks its `id`.
json_t *server_respond(Server *server, const char *method, const json_t *parameters);
json_t *server_fail(ErrorCode code, const char *reason);

#endif
