// Trying every redex in turn would take exponential time. But by the standardisation theorem, if a
// term reduces to another at all, it does so by first taking steps at its head, until it has the
// shape of the other, and then doing the same within each part. That leaves one choice, of when to
// stop at each head; the steps allowed there are doubled until the work runs out.
//
//   To get from  (\x. x) f ((\y. y) a)  to  f a:
//   a step at the head gives  f ((\y. y) a),  which is an application of `f` too;
//   and then one step within the argument gives `a`.
#include "exercise/reach.h"

#include "reduce/reducer.h"
#include "syntax/equal.h"
#include "syntax/tree.h"

enum { MOST_WORK = 20000000 }; // in nodes that steps have passed over: about a second

typedef struct {
  size_t work;
  size_t most_steps; // at one head
  bool was_cut;      // some way was not followed to its end
  Comparison comparison;
} Search;

static bool take_step(Search *search, Reducer *reducer, Expression *redex) {
  enum { WORK_PER_STEP = 20 };
  search->work += WORK_PER_STEP + reducer->size;
  const bool is_taken = search->work < MOST_WORK && reducer_step(reducer, redex);
  search->was_cut |= !is_taken;
  return is_taken;
}

static Reach conclude(const Search *search, bool is_found) {
  if (is_found)
    return REACH_YES;
  return search->was_cut ? REACH_UNKNOWN : REACH_NO;
}

Reach reach_in_order(Expression *from, Expression *to, Order order) {
  const size_t size = node_size(NODE(to));
  Search search = {0};
  Reducer reducer = reducer_start(from);
  bool is_found;
  Expression *redex;
  do {
    is_found = reducer.size == size && equal_up_to_names(reducer.term, to);
    redex = is_found ? NULL : redex_next(reducer.term, order);
  } while (redex != NULL && take_step(&search, &reducer, redex));
  reducer_end(&reducer);
  return conclude(&search, is_found);
}

static bool reaches(Search *search, Expression *from, Expression *to);

// With no more steps at the head, which an application shares with its function.
static bool reaches_within(Search *search, Expression *from, Expression *to) {
  search->was_cut |= ++search->work >= MOST_WORK;
  bool is_found =
      search->work < MOST_WORK && equal_nodes(&search->comparison, NODE(from), NODE(to));
  for (size_t i = 0; is_found && i < tree_child_count(from); i++) {
    Expression *part = tree_child(from, i);
    const bool is_head = i == 0 && from->kind == EXPRESSION_APPLY;
    is_found = is_head ? reaches_within(search, part, tree_child(to, i))
                       : reaches(search, part, tree_child(to, i));
  }
  return is_found;
}

static bool reaches(Search *search, Expression *from, Expression *to) {
  bool is_found = reaches_within(search, from, to);
  if (is_found || redex_next(from, ORDER_NORMAL) == NULL)
    return is_found;
  Reducer reducer = reducer_start(from);
  for (size_t steps = 0; !is_found; steps++) {
    Expression *redex = redex_next(reducer.term, ORDER_NORMAL);
    search->was_cut |= redex != NULL && steps == search->most_steps;
    if (redex == NULL || steps == search->most_steps || !take_step(search, &reducer, redex))
      break;
    is_found = reaches_within(search, reducer.term, to);
  }
  reducer_end(&reducer);
  return is_found;
}

Reach reach_somehow(Expression *from, Expression *to) {
  Search search = {.most_steps = 1, .was_cut = true, .comparison.arena = arena_create()};
  bool is_found = false;
  for (; !is_found && search.was_cut && search.work < MOST_WORK; search.most_steps *= 2) {
    search.was_cut = false;
    is_found = reaches(&search, from, to);
  }
  arena_destroy(search.comparison.arena);
  // A long way that is simply the leftmost is found sooner by following it.
  if (!is_found && search.was_cut && reach_in_order(from, to, ORDER_FULL) == REACH_YES)
    return REACH_YES;
  return conclude(&search, is_found);
}
