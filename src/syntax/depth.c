// The wording of the depth limit, for the parser and the resolver alike.
#include "syntax/depth.h"

void depth_refuse(Diagnostics *diagnostics, Span span) {
  diagnostic_report(diagnostics, SEVERITY_ERROR, span,
                    "the program is nested too deeply: the limit is %d levels",
                    FRONTEND_DEPTH_LIMIT);
}
