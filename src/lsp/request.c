// Keeps the reason for a refusal, for the server to send as an error.
#include "lsp/request.h"

json_t *request_refuse(Request *request, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  request->refusal = arena_format_list(request->arena, format, arguments);
  va_end(arguments);
  return NULL;
}
