// The layout of a fault: its place, its line of the source, and the calls that wait for it. It may
// run in a signal handler, and so allocates nothing.
#include "internal.h"

#include <stdio.h>

enum { COLUMN_BITS = 31, MOST_LISTED = 8 };

const LamStretch *lam_stretches;
const LamExcerpt *lam_excerpts;
LamSite lam_callers[LAM_LIBRARY_FUNCTIONS];
LamWaiters lam_waiters;

static intptr_t line_of(LamSite site) {
  return site / 2 >> COLUMN_BITS;
}

static LamStretch stretch_of(intptr_t line) {
  LamStretch found = {.path = lam_reporting.path};
  for (const LamStretch *next = lam_stretches;
       next != NULL && next->path != NULL && next->first <= line; next++)
    found = *next;
  return found;
}

static void find_excerpt(LamSite site, LamPlace *place) {
  for (const LamExcerpt *next = lam_excerpts;
       next != NULL && next->text != NULL && next->site <= site; next++) {
    place->text = line_of(next->site) == line_of(site) ? next->text : NULL;
    place->cell = next->cell + (site - next->site) / 2;
  }
}

static LamPlace locate(LamSite site, bool wants_text) {
  LamPlace place = {.path = lam_reporting.path};
  if (site == LAM_NOWHERE)
    return place;
  if (lam_reporting.locate != NULL) {
    lam_reporting.locate(lam_reporting.context, site, wants_text, &place);
    return place;
  }
  const LamStretch stretch = stretch_of(line_of(site));
  place.path = stretch.path;
  place.line = line_of(site) - stretch.offset;
  place.column = site / 2 - (line_of(site) << COLUMN_BITS);
  place.caller = stretch.function != 0 ? lam_caller_of(stretch.function) : LAM_NOWHERE;
  if (wants_text)
    find_excerpt(site, &place);
  return place;
}

static void write_heading(LamPlace place, const char *severity) {
  if (place.line == 0)
    fprintf(stderr, "%s: %s: ", place.path, severity);
  else
    fprintf(stderr, "%s:%td:%td: %s: ", place.path, place.line, place.column, severity);
}

void lam_add_waiter(LamWaiters *waiters, LamCall call) {
  size_t index = 0;
  while (index < waiters->distinct_count && waiters->distinct[index].call.site != call.site)
    index++;
  waiters->depth++;
  if (index == LAM_DISTINCT_CALLS)
    return;
  waiters->distinct_count += index == waiters->distinct_count;
  waiters->distinct[index].call = call;
  waiters->distinct[index].count++;
}

static void write_waiter(LamCall call, size_t count, bool is_repeated_further) {
  write_heading(locate(call.site, false), "note");
  if (call.within != NULL)
    fprintf(stderr, "'%s' waits for this call", call.within);
  else
    fputs("the program waits for this call", stderr);
  if (call.callee != NULL)
    fprintf(stderr, " of '%s'", call.callee);
  if (count > 1)
    fprintf(stderr, " (%s%zu times)", is_repeated_further ? "at least " : "", count);
  fputs("\n", stderr);
}

// Returns whether that site is among them.
static bool write_waiters(const LamWaiters *waiters, LamSite site) {
  size_t known = 0;
  for (size_t i = 0; i < waiters->distinct_count; i++)
    known += waiters->distinct[i].count;
  size_t unlisted = waiters->depth;
  bool has_site = false;
  for (size_t i = 0; i < waiters->distinct_count && i < MOST_LISTED; i++) {
    write_waiter(waiters->distinct[i].call, waiters->distinct[i].count, known < waiters->depth);
    unlisted -= waiters->distinct[i].count;
    has_site |= waiters->distinct[i].call.site == site;
  }
  if (unlisted > 0)
    fprintf(stderr, "%s: note: %zu more call%s\n", lam_reporting.path, unlisted,
            unlisted == 1 ? " waits" : "s wait");
  return has_site;
}

void lam_report_line(LamSite site, const char *severity, const char *message) {
  lam_end_shared_line();
  write_heading(locate(site, false), severity);
  fprintf(stderr, "%s\n", message);
}

void lam_report_waiters(LamSite site) {
  const LamSite caller = locate(site, false).caller;
  if (!write_waiters(&lam_waiters, caller) && caller != LAM_NOWHERE)
    lam_report_line(caller, "note", LAM_CALLER_NOTE);
}

void lam_report(LamSite site, const char *severity, const char *message) {
  lam_report_line(site, severity, message);
  const LamPlace place = locate(site, true);
  if (place.text != NULL) {
    const int margin = fprintf(stderr, "%5td", place.line);
    fprintf(stderr, " | %s\n%*s | %*s^\n", place.text, margin, "", (int)place.cell, "");
  }
  lam_report_waiters(site);
}
