// How much memory a program may use: what its user says, and what the machine allows.
#include "internal.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

// Reads digits and an optional K, M, G or T, which may go on with `B` or `iB`. 0 means no size.
static size_t parse_size(const char *text) {
  static const char units[] = "KMGT";
  if (!isdigit((unsigned char)text[0]))
    return 0;
  char *rest;
  const size_t number = strtoul(text, &rest, 10);
  const char *unit = *rest == '\0' ? NULL : strchr(units, toupper((unsigned char)*rest));
  const size_t shift = unit == NULL ? 0 : 10 * (size_t)(unit - units + 1);
  rest += unit != NULL;
  if (*rest != '\0' && strcasecmp(rest, "B") != 0 && strcasecmp(rest, "iB") != 0)
    return 0;
  return number > (SIZE_MAX / 2) >> shift ? SIZE_MAX / 2 : number << shift;
}

size_t lam_size_setting(const char *variable) {
  const char *text = getenv(variable);
  if (text == NULL || *text == '\0')
    return 0;
  const size_t size = parse_size(text);
  if (size == 0)
    lam_fault(LAM_STATUS_USAGE, LAM_NOWHERE, "%s must be a size such as 512M, not '%.40s'",
              variable, text);
  return size;
}

size_t lam_address_limit(void) {
  struct rlimit mapped = {.rlim_cur = RLIM_INFINITY};
  struct rlimit writable = mapped;
  getrlimit(RLIMIT_AS, &mapped);
  getrlimit(RLIMIT_DATA, &writable);
  return lam_least(mapped.rlim_cur, writable.rlim_cur);
}

size_t lam_available_memory(void) {
  static size_t group_limit; // it takes several files to find
  if (group_limit == 0)
    group_limit = lam_group_limit("");
  const size_t physical = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE);
  return lam_least(physical, lam_least(group_limit, lam_address_limit()));
}

static size_t cap(const char *variable, size_t share) {
  const size_t setting = lam_size_setting(variable);
  return setting != 0 ? setting : lam_available_memory() / share;
}

size_t lam_heap_cap(void) {
  return cap("LAMBDA_HEAP", 2);
}

size_t lam_stack_cap(void) {
  return cap("LAMBDA_STACK", 4);
}
