// What the language server is told by the command line, and then by the editor.
#ifndef LSP_SETTINGS_H
#define LSP_SETTINGS_H

#include "parse/settings.h"
#include "types/types.h"

typedef struct {
  FrontendOptions reading;
  TypeOptions typing;
  bool is_typed; // type errors are reported
  bool hides_warnings;
  bool is_strict; // warnings are shown as errors
  const char *version;
} ServerSettings;

#endif
