// The place in the source that a fault blames.
#ifndef EVAL_SITE_H
#define EVAL_SITE_H

#include "lambda.h"
#include "support/source.h"

// The runtime hands a site back unread, so here it is the address of a span. That tells the inputs
// of a prompt apart, which a line and column could not.
static inline LamSite site_of(const Span *span) {
  return (LamSite)span;
}

#endif
