// A single step is right if contracting one of the redexes that its arrow allows gives the written
// term. It must keep each bound name as it is, unless that would capture.
//
//   (\x y. x) z  =b>  \y. z    is right
//   (\x y. x) z  =b>  \w. z    also changes a bound name
//   (\x y. x) y  =b>  \y. y    captures `y`
#include "exercise/judge.h"

#include "eval/form.h"
#include "exercise/expand.h"
#include "exercise/reach.h"
#include "support/diagnostic.h"
#include "syntax/equal.h"
#include "syntax/print.h"

#include <inttypes.h>

enum { MOST_RESULTS = 4, MOST_WORK = 5000000 }; // the work is in nodes, for all reducts of a term

static const Verdict right = {0};
static const Verdict too_large = {"a term here grows too large to check", .is_undecided = true};

// A step between two terms.
typedef struct {
  const Judge *judge;
  Expression *from, *to;
  bool may_rename; // bound names are free to differ
} Claim;

static const char *quote(const Judge *judge, Node node) {
  return diagnostic_quote(judge->arena, print_briefly(judge->arena, judge->program, node));
}

// Replaces the term by its expansion. False if that is too large.
static bool expand(Claim *claim, Expression **term) {
  const Expansion expansion = expand_term(claim->judge->arena, *term);
  *term = expansion.term;
  claim->may_rename |= expansion.has_renamed;
  return expansion.term != NULL;
}

// ---- Single steps -------------------------------------------------------------------------------

static const char renames_needlessly[] =
    "this step also changes a bound name, which takes an '=a>' of its own";

// The first place where the written term differs from `meant` is a variable that it has captured.
static const char *explain_capture(const Claim *claim, Expression *meant) {
  Comparison comparison = {.arena = claim->judge->arena};
  equal_trees(&comparison, NODE(meant), NODE(claim->to));
  const char *name = quote(claim->judge, comparison.differing[1]);
  return arena_format(claim->judge->arena,
                      "%s is captured: it is put under a binder of the same name, which must be "
                      "renamed",
                      name);
}

// NULL if the reduct is nothing like what was written.
static const char *explain_near_miss(const Claim *claim, Reduct reduct) {
  if (reduct.captured != NULL && equal_in_spelling(reduct.captured, claim->to))
    return explain_capture(claim, reduct.term);
  return equal_up_to_names(reduct.term, claim->to) ? renames_needlessly : NULL;
}

static bool fits(const Claim *claim, Reduct reduct) {
  return equal_up_to_names(reduct.term, claim->to) &&
         (claim->may_rename || reduct.captured != NULL ||
          equal_in_spelling(reduct.term, claim->to));
}

// `kind` names the step in a message. With `expands`, a reduct is compared with its names put in.
static Verdict judge_one_of(Claim *claim, Expressions redexes, const char *kind, bool expands) {
  Arena *arena = claim->judge->arena;
  Verdict verdict = {0};
  size_t work = 0;
  VECTOR_EACH (i, &redexes) {
    Reduct reduct = redex_reduct(arena, claim->from, redexes.items[i]);
    if (reduct.term != NULL && verdict.results.count < MOST_RESULTS)
      VECTOR_PUSH(arena, &verdict.results, reduct.term);
    if (reduct.term == NULL || (expands && !expand(claim, &reduct.term)) ||
        (work += node_size(NODE(reduct.term))) > MOST_WORK)
      return too_large;
    if (fits(claim, reduct))
      return right;
    if (verdict.reason == NULL)
      verdict.reason = explain_near_miss(claim, reduct);
  }
  if (verdict.reason == NULL)
    verdict.reason = redexes.count == 0 ? arena_format(arena, "there is no redex for %s", kind)
                                        : arena_format(arena, "this is not the result of %s", kind);
  return verdict;
}

// `kinds` has a bit for each RedexKind.
static Expressions redexes_of(const Claim *claim, unsigned kinds) {
  Expressions redexes = redex_list(claim->judge->arena, claim->from, true);
  size_t count = 0;
  VECTOR_EACH (i, &redexes)
    if (kinds & 1U << redex_kind(redexes.items[i]))
      redexes.items[count++] = redexes.items[i];
  redexes.count = count;
  return redexes;
}

static Verdict judge_beta(Claim *claim, bool expands) {
  if (expands && !expand(claim, &claim->to))
    return too_large;
  const Expressions redexes =
      redexes_of(claim, 1 << REDEX_BETA | 1 << REDEX_LET | 1 << REDEX_LETREC);
  const bool is_folded = redexes.count == 0 && redexes_of(claim, 1 << REDEX_DELTA).count > 0;
  return judge_one_of(claim, redexes,
                      is_folded ? "one β-step, until '=d>' has unfolded a name" : "one β-step",
                      expands);
}

static Verdict judge_in_order(Claim *claim, Order order) {
  Expression *redex = redex_next(claim->from, order);
  return judge_one_of(
      claim, (Expressions){&redex, redex != NULL, 0},
      order == ORDER_FULL ? "one step in normal order" : "one step in applicative order", true);
}

// The two terms must be the same, up to bound names. `allowed` is what the arrow lets change.
static Verdict judge_sameness(const Claim *claim, const char *allowed) {
  Arena *arena = claim->judge->arena;
  Comparison comparison = {.arena = arena};
  if (equal_trees(&comparison, NODE(claim->from), NODE(claim->to)))
    return claim->may_rename || equal_in_spelling(claim->from, claim->to)
               ? right
               : (Verdict){.reason = renames_needlessly};
  const Node before = comparison.differing[0];
  const Node after = comparison.differing[1];
  if (before.expression->kind == EXPRESSION_VARIABLE &&
      equal_in_spelling(before.expression, after.expression))
    return (Verdict){
        .reason = arena_format(arena, "%s is captured, or set free: another binder has it now",
                               quote(claim->judge, after))};
  return (Verdict){.reason =
                       arena_format(arena, "more has changed than %s: %s has become %s", allowed,
                                    quote(claim->judge, before), quote(claim->judge, after))};
}

// Of a recursive name, one use may be unfolded.
static Verdict judge_definitions(Claim *claim) {
  Verdict verdict = judge_sameness(claim, "names for their definitions");
  if (verdict.reason == NULL ||
      judge_one_of(claim, redexes_of(claim, 1 << REDEX_DELTA), "", true).reason == NULL)
    return right;
  VECTOR_PUSH(claim->judge->arena, &verdict.results, claim->from);
  return verdict;
}

// ---- Many steps ---------------------------------------------------------------------------------

// `from` is as it was written, and `to` has been expanded.
static Verdict judge_normal_form(const Judge *judge, Expression *from, Expression *to) {
  Expression *form =
      form_find(judge->arena, judge->program, from, (FormSearch){judge->step_limit, false});
  if (form == NULL)
    return (Verdict){arena_format(judge->arena,
                                  "the reduction seems endless: no normal form of a million nodes "
                                  "or fewer within %" PRIu64 " steps",
                                  judge->step_limit),
                     .is_undecided = true};
  if (equal_up_to_names(form, to))
    return right;
  Verdict verdict = {.reason = "the term has another normal form than this"};
  VECTOR_PUSH(judge->arena, &verdict.results, form);
  return verdict;
}

static Verdict judge_many(const Claim *claim, Arrow arrow, Expression *written) {
  if (arrow == ARROW_NORMAL_FORM ||
      (arrow != ARROW_MANY_APPLICATIVE && redex_next(claim->to, ORDER_FULL) == NULL))
    return judge_normal_form(claim->judge, written, claim->to);
  const Reach reach =
      arrow == ARROW_MANY
          ? reach_somehow(claim->from, claim->to)
          : reach_in_order(claim->from, claim->to,
                           arrow == ARROW_MANY_NORMAL ? ORDER_FULL : ORDER_APPLICATIVE);
  if (reach == REACH_UNKNOWN)
    return (Verdict){"no such steps were found before the search reached its bound: the reduction "
                     "may be endless, or need more terms written between these two",
                     .is_undecided = true};
  return reach == REACH_YES ? right : (Verdict){.reason = "no number of such steps gives this"};
}

Verdict judge_step(const Judge *judge, Arrow arrow, NormalForm form, Expression *from,
                   Expression *to) {
  Claim claim = {judge, from, to, form != FORM_ANY || arrow == ARROW_ALPHA};
  if (arrow == ARROW_ALPHA)
    return judge_sameness(&claim, "bound names");
  if (arrow == ARROW_BETA)
    return judge_beta(&claim, form != FORM_ANY);
  if (!expand(&claim, &claim.from) || !expand(&claim, &claim.to))
    return too_large;
  switch (arrow) {
  case ARROW_DEFINITIONS:
    return judge_definitions(&claim);
  case ARROW_ETA:
    return judge_one_of(&claim, redexes_of(&claim, 1 << REDEX_ETA), "one η-step", false);
  case ARROW_NORMAL:
    return judge_in_order(&claim, ORDER_FULL);
  case ARROW_APPLICATIVE:
    return judge_in_order(&claim, ORDER_APPLICATIVE);
  default:
    return judge_many(&claim, arrow, from);
  }
}

// ---- Normal forms -------------------------------------------------------------------------------

static Expression *spoiling_redex(Expression *term, NormalForm form) {
  while (form == FORM_HEAD && term->kind == EXPRESSION_LAMBDA)
    term = term->lambda.body;
  if (form == FORM_STRONG)
    return redex_next(term, ORDER_FULL);
  return redex_next(term, form == FORM_HEAD ? ORDER_NORMAL : ORDER_EAGER);
}

Verdict judge_form(const Judge *judge, NormalForm form, Expression *term) {
  static const char *const adjectives[] = {
      [FORM_STRONG] = "", [FORM_WEAK] = "weak ", [FORM_HEAD] = "head "};
  if (form == FORM_ANY)
    return right;
  term = expand_term(judge->arena, term).term;
  if (term == NULL)
    return too_large;
  Expression *redex = spoiling_redex(term, form);
  if (redex == NULL)
    return right;
  Verdict verdict = {.reason =
                         arena_format(judge->arena, "this is not in %snormal form: %s is a redex",
                                      adjectives[form], quote(judge, NODE(redex)))};
  Expression *next = redex_reduct(judge->arena, term, redex).term;
  if (next != NULL)
    VECTOR_PUSH(judge->arena, &verdict.results, next);
  return verdict;
}
