// An input runs on the session's evaluator, which has the values of all definitions. If its options
// call for other values than those, it runs apart, on an evaluator that makes them again.
#include "repl/session.h"

#include "eval/apply.h"
#include "syntax/tree.h"

// Whether the values of the definitions, as they were made, will not do for these options.
static bool needs_new_values(const Session *session, const EvalOptions *options) {
  const EvalOptions *usual = &session->settings->evaluation;
  return options->semantics == SEMANTICS_K || options->semantics != usual->semantics ||
         options->closures != usual->closures || options->order != usual->order ||
         options->has_unfolding_limit != usual->has_unfolding_limit ||
         options->unfolding_limit != usual->unfolding_limit;
}

bool session_may_act(const Expression *term) {
  bool is_found = term->kind == EXPRESSION_PREDEFINED &&
                  (term->predefined == PREDEFINED_REF || apply_reads_or_writes(term->predefined));
  for (size_t i = 0; !is_found && i < tree_child_count(term); i++)
    is_found = session_may_act(tree_child(term, i));
  return is_found;
}

// Of the definitions before the last term, the first that is made anew and may then act; or NULL.
static const Definition *find_acting(Expressions terms) {
  bool has_act = false;
  for (size_t i = 0; i + 1 < terms.count; i++) {
    has_act |= session_may_act(terms.items[i]);
    const Definitions *definitions = &terms.items[i]->let.definitions;
    VECTOR_EACH (j, definitions)
      if (has_act && !tree_is_function(&definitions->items[j]))
        return &definitions->items[j];
  }
  return NULL;
}

// Makes the definitions that the program needs again, in an evaluator of its own.
static int evaluate_apart(Session *session, const Program *program, const EvalOptions *options) {
  Arena *scratch = arena_create();
  Evaluator evaluator;
  evaluator_start(&evaluator, scratch, program->dialect, console_interrupt_flag());
  translate_add_constructors(&evaluator.machine.translator, session->constructors);
  program = session_enclose(scratch, session, program);
  const Definition *acting = find_acting(program->terms);
  if (acting != NULL)
    diagnostic_report(session->settings->diagnostics, SEVERITY_WARNING, acting->value->span,
                      "these options evaluate this again, with its input and output, and with new "
                      "references");
  const int status =
      evaluator_run(&evaluator, program, options, 0, NULL, session->settings->diagnostics);
  session->evaluator.output_is_closed = evaluator.output_is_closed;
  arena_destroy(scratch);
  return status;
}

// The prompt may have been started in another dialect, with a semantics that only that one has.
static bool has_semantics(Dialect dialect, Semantics semantics) {
  if (semantics == SEMANTICS_K)
    return dialect == DIALECT_EAGER;
  return semantics != SEMANTICS_NAME || dialect == DIALECT_NORMAL;
}

bool session_run(Session *session, const Program *program, EvalOptions options) {
  const bool is_apart = program->dialect != DIALECT_IMP && !tree_is_open(program->terms.items[0]) &&
                        needs_new_values(session, &options);
  if (!has_semantics(program->dialect, options.semantics))
    options.semantics = SEMANTICS_ENV;
  options.layout.is_latex &= options.trace || options.derive;
  session->evaluator.result = (KeptValue){0};
  console_begin_work(session->console);
  const int status = is_apart ? evaluate_apart(session, program, &options)
                              : evaluator_run(&session->evaluator, program, &options, 0, NULL,
                                              session->settings->diagnostics);
  console_end_work(session->console);
  return status == STATUS_OK;
}
