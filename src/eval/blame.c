// A site is the address of a span, and a waiting call is noted in a frame of the context.
#include "eval/blame.h"

#include "eval/evaluator.h"
#include "syntax/tree.h"

// Where the program called the library, if the place is in it.
static LamSite caller_of(const Translator *translator, const Span *place) {
  const Binder *nearest = NULL;
  VECTOR_EACH (i, &translator->library) {
    const Binder *binder = translator->library.items[i];
    if (binder->span.source == place->source && binder->span.start <= place->start &&
        (nearest == NULL || binder->span.start > nearest->span.start))
      nearest = binder;
  }
  const unsigned number = nearest == NULL ? 0 : tree_known_number(nearest);
  return number == 0 ? LAM_NOWHERE : lam_caller_of(number);
}

void blame_locate(void *context, LamSite site, bool wants_text, LamPlace *place) {
  const Translator *translator = &((const Evaluator *)context)->machine.translator;
  const Span *span = (const Span *)site;
  if (span->source == NULL)
    return;
  const Position position = source_position(*span);
  const Excerpt excerpt = wants_text ? diagnostic_excerpt(translator->arena, *span) : (Excerpt){0};
  *place = (LamPlace){span->source->path, position.line,          position.column,
                      excerpt.text,       (intptr_t)excerpt.cell, caller_of(translator, span)};
}

static LamCall describe(const Expression *call) {
  const CallNames names = tree_call_names(call);
  return (LamCall){site_of(&call->span), names.within, names.callee};
}

static void add_frames(LamWaiters *waiters, const Frame *frame) {
  for (; frame != NULL; frame = frame->next)
    if (frame->call != NULL)
      lam_add_waiter(waiters, describe(frame->call));
}

void blame_survey(void *context, LamWaiters *waiters) {
  const Evaluator *evaluator = context;
  const Machine *machine = &evaluator->machine;
  add_frames(waiters, &machine->now);
  for (const Demand *demand = machine->demands; demand != NULL; demand = demand->outer)
    add_frames(waiters, &demand->waiting);
  const Command *command = evaluator->imp.command;
  if (machine->latest_call != NULL)
    waiters->latest = describe(machine->latest_call);
  else if (command != NULL)
    waiters->latest.site = site_of(&command->span);
  else if (machine->now.term != NULL)
    waiters->latest.site = term_site(machine->now.term);
}
