// The variables of the process's environment.
#ifndef SYSTEM_ENVIRONMENT_H
#define SYSTEM_ENVIRONMENT_H

// One that is empty counts as unset.
const char *environment_get(const char *name, const char *otherwise);

#endif
