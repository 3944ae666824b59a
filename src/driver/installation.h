// Where the runtime is that belongs to this copy of lambdac.
#ifndef DRIVER_INSTALLATION_H
#define DRIVER_INSTALLATION_H

#include "driver/invocation.h"

typedef struct {
  const char *library; // liblambda.a
  const char *header;  // lambda.h
} Installation;

LamStatus installation_find(Invocation *invocation, Installation *installation);

#endif
