// The one guard on how deep a program may be.
#ifndef SYNTAX_DEPTH_H
#define SYNTAX_DEPTH_H

#include "syntax/frontend.h"

// Reports that the program goes past FRONTEND_DEPTH_LIMIT here.
void depth_refuse(Diagnostics *diagnostics, Span span);

#endif
