// For code that seldom runs. In the functions that follow this file, whatever has a branch in it is
// a call, not inline. That makes them somewhat slower, and the C compiler many times faster.
#ifndef LAMBDA_COMPACT_H
#define LAMBDA_COMPACT_H

#include "check.h"
#include "integer.h"
#include "thunk.h"

#define LAM_OUTLINED LAM_LOCAL __attribute__((noinline))
#define LAM_OUTLINE(type, name, parameters, arguments)                                             \
  LAM_OUTLINED type lam_compact_##name parameters {                                                \
    return lam_##name arguments;                                                                   \
  }
#define LAM_OUTLINE_VOID(name, parameters, arguments)                                              \
  LAM_OUTLINED void lam_compact_##name parameters {                                                \
    lam_##name arguments;                                                                          \
  }
#define LAM_OUTLINE_CHECK(name) LAM_OUTLINE_VOID(name, (LamValue x, LamSite site), (x, site))

// clang-format off
LAM_OUTLINE_CHECK(need_integer)
LAM_OUTLINE_CHECK(need_compared)
LAM_OUTLINE_CHECK(need_string)
LAM_OUTLINE_CHECK(need_boolean)
LAM_OUTLINE_CHECK(need_function)
LAM_OUTLINE_CHECK(need_reference)
LAM_OUTLINE_CHECK(need_divisor)
LAM_OUTLINE_VOID(need_tuple, (LamValue x, size_t n, LamSite site), (x, n, site))
LAM_OUTLINE_VOID(need_component, (LamValue x, size_t n, LamSite site), (x, n, site))
LAM_OUTLINE(bool, equal, (LamValue x, LamValue y), (x, y))
LAM_OUTLINE(bool, less, (LamValue x, LamValue y), (x, y))
LAM_OUTLINE(LamValue, cell, (LamTag tag, LamValue x, LamValue y), (tag, x, y))
LAM_OUTLINE(LamValue, headed, (LamTag tag, LamValue header, size_t n), (tag, header, n))
LAM_OUTLINE(LamValue, component, (LamValue x, size_t n), (x, n))
LAM_OUTLINE(LamValue, peek, (LamValue x), (x))
#ifdef LAM_NURSERY
LAM_OUTLINE_VOID(store, (LamValue *place, LamValue x), (place, x))
#define lam_store lam_compact_store
#endif
// clang-format on

#define lam_need_integer lam_compact_need_integer
#define lam_need_compared lam_compact_need_compared
#define lam_need_string lam_compact_need_string
#define lam_need_boolean lam_compact_need_boolean
#define lam_need_function lam_compact_need_function
#define lam_need_reference lam_compact_need_reference
#define lam_need_divisor lam_compact_need_divisor
#define lam_need_tuple lam_compact_need_tuple
#define lam_need_component lam_compact_need_component
#define lam_equal lam_compact_equal
#define lam_less lam_compact_less
#define lam_cell lam_compact_cell
#define lam_headed lam_compact_headed
#define lam_component lam_compact_component
#define lam_peek lam_compact_peek

#define lam_add lam_integer_add
#define lam_subtract lam_integer_subtract
#define lam_multiply lam_integer_multiply
#define lam_divide lam_integer_divide
#define lam_remainder lam_integer_remainder
#define lam_order(left, right) lam_integer_order(left, right)
#define lam_force lam_run_thunk

// GCC makes no tail calls below -O1. The passes that are turned off find little in a row of calls.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC optimize("O1", "optimize-sibling-calls")
#pragma GCC optimize("no-tree-pta", "no-tree-fre", "no-tree-dse", "no-tree-dominator-opts")
#pragma GCC optimize("no-ipa-pure-const", "no-ipa-reference", "no-dse", "no-tree-sra")
#pragma GCC optimize("no-tree-sink", "no-forward-propagate", "no-if-conversion", "no-shrink-wrap")
#pragma GCC optimize("no-tree-loop-optimize", "no-tree-slsr", "no-tree-reassoc", "no-thread-jumps")
#pragma GCC optimize("no-dce", "no-cprop-registers", "no-tree-ccp", "no-tree-copy-prop")
#pragma GCC optimize("no-tree-forwprop", "no-tree-ter", "no-ssa-backprop", "no-ssa-phiopt")
#pragma GCC optimize("no-ipa-profile", "no-guess-branch-probability", "no-reorder-blocks")
#pragma GCC optimize("no-compare-elim", "no-split-wide-types", "no-move-loop-invariants")
#endif

#endif
