// The command `lsp`.
#ifndef DRIVER_EDITOR_H
#define DRIVER_EDITOR_H

#include "driver/invocation.h"

LamStatus editor_serve(Invocation *invocation);

#endif
