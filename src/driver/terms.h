// The commands that take a program as a term, which may have free names: `free`, `subst`, `equal`.
#ifndef DRIVER_TERMS_H
#define DRIVER_TERMS_H

#include "driver/invocation.h"

LamStatus terms_list_free(Invocation *invocation);
LamStatus terms_substitute(Invocation *invocation);
LamStatus terms_compare(Invocation *invocation);

#endif
