// Needs a resolved program; leaves what is to be said of each reduction.
#include "exercise/check.h"

#include "exercise/judge.h"
#include "syntax/print.h"
#include "syntax/spelling.h"

typedef struct {
  Judge judge;
  const Reduction *reduction;
  Diagnostics *findings;
} Checker;

static void note(const Checker *checker, const char *text, const char *more) {
  fprintf(checker->findings->stream, "  %s%s\n", text, more);
}

// Reports the verdict if it finds fault, and tells whether it did. `lead` goes before the terms
// that could have been given.
static bool report(const Checker *checker, Span span, Verdict verdict, const char *lead) {
  if (verdict.reason == NULL)
    return false;
  diagnostic_report(checker->findings, SEVERITY_ERROR, span, "%s: %s",
                    checker->reduction->name->text, verdict.reason);
  VECTOR_EACH (i, &verdict.results)
    note(checker, i == 0 ? lead : "or ",
         print_briefly(checker->judge.arena, checker->judge.program,
                       NODE(verdict.results.items[i])));
  return true;
}

static Verdict judge_written(const Judge *judge, Expression *before, const WrittenStep *step) {
  return judge_step(judge, step->arrow, step->form, step->is_mirrored ? step->term : before,
                    step->is_mirrored ? before : step->term);
}

static void suggest_arrow(const Checker *checker, Expression *before, const WrittenStep *wrong) {
  static const WrittenStep others[] = {{.arrow = ARROW_ALPHA},
                                       {.arrow = ARROW_DEFINITIONS},
                                       {.arrow = ARROW_BETA},
                                       {.arrow = ARROW_ETA},
                                       {.arrow = ARROW_BETA, .is_mirrored = true},
                                       {.arrow = ARROW_MANY}};
  for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
    WrittenStep step = others[i];
    step.term = wrong->term;
    if ((step.arrow != wrong->arrow || step.is_mirrored != wrong->is_mirrored) &&
        judge_written(&checker->judge, before, &step).reason == NULL) {
      note(checker, "the step would be right as ",
           arena_format(checker->judge.arena, step.is_mirrored ? "<%s=" : "=%s>",
                        spelling_of_arrow(step.arrow)));
      return;
    }
  }
}

static bool check_step(const Checker *checker, Expression *before, const WrittenStep *step) {
  const Judge *judge = &checker->judge;
  const Verdict verdict = judge_written(judge, before, step);
  const Span span = source_join(step->span, step->term->span);
  if (!report(checker, span, verdict,
              step->is_mirrored ? "the term after it gives " : "it could give "))
    return !report(checker, span, judge_form(judge, step->form, step->term), "it goes on to ");
  if (!verdict.is_undecided)
    suggest_arrow(checker, before, step);
  return false;
}

static bool check_end(const Checker *checker, Expression *last) {
  Verdict verdict = judge_form(&checker->judge, FORM_STRONG, last);
  if (verdict.reason != NULL && !verdict.is_undecided)
    verdict.reason =
        arena_format(checker->judge.arena, "the reduction is unfinished, since %s", verdict.reason);
  return !report(checker, last->span, verdict, "it goes on to ");
}

// Each step has an arena of its own, since one may fill a great deal.
void check_reduction(const Program *program, const Reduction *reduction, uint64_t step_limit,
                     Diagnostics *findings) {
  Checker checker = {{NULL, program, step_limit}, reduction, findings};
  Expression *term = reduction->first;
  bool is_right = true;
  for (size_t i = 0; is_right && i < reduction->steps.count; i++) {
    checker.judge.arena = arena_create();
    is_right = check_step(&checker, term, &reduction->steps.items[i]);
    arena_destroy(checker.judge.arena);
    term = reduction->steps.items[i].term;
  }
  if (is_right && reduction->ends_normal) {
    checker.judge.arena = arena_create();
    is_right = check_end(&checker, term);
    arena_destroy(checker.judge.arena);
  }
  if (is_right)
    fprintf(findings->stream, "%s: ok\n", reduction->name->text);
}
