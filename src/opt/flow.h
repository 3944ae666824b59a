// Flow analysis: which kinds of value each variable may hold, and which functions a call may run.
//
// Values flow one way, from where they are made to where they are used. So a function that is
// called directly learns nothing from the others that it is once listed with.
#ifndef OPT_FLOW_H
#define OPT_FLOW_H

#include "cps/ir.h"

// Functions and thunks come in groups, which the analysis does not tell apart. Most have one
// member.
typedef uint32_t FlowGroup; // dense

enum { FLOW_MOST_GROUPS = 8 }; // of functions, or of thunks, that one variable holds

typedef struct {
  FlowGroup items[FLOW_MOST_GROUPS];
  size_t count;
} FlowGroups;

// Needs a census. The analysis is kept with the program until `flow_forget`, and its answers are
// for the atoms and calls that existed when it was made.
Flow *flow_of(Ir *ir);
void flow_forget(Ir *ir);

// These two are about what the atom gives once a call has passed it `count` arguments. A variable
// that may hold a thunk counts as holding that thunk's value too.
Kinds flow_kinds(Flow *flow, const Atom *atom, size_t count);
FlowGroups flow_groups(Flow *flow, const Atom *atom, size_t count, Kinds function_or_thunk);

// The group of a thunk, or of a function that lacks only its last argument. It must not be known.
FlowGroup flow_group_of(Flow *flow, const Function *function);

#endif
