// Flow analysis by unification. Variables that may hold the same value fall into one class, which
// knows the kinds of its values, and the classes of their parts, parameters and results. It is
// type inference that never fails, and takes almost linear time.
#ifndef OPT_FLOW_H
#define OPT_FLOW_H

#include "cps/ir.h"

typedef enum {
  PART_PARAMETER, // a function of several parameters counts as curried
  PART_RESULT,
  PART_HEAD,
  PART_TAIL,
  PART_CONTENTS,
  PART_HOLE,  // whichever part was left to be filled in
  PART_FIELD, // and one more for each later field
} Part;

// A thunk is in the class of its value.
typedef struct FlowClass {
  uint32_t id; // dense
  Kinds kinds;
  struct FlowClass *merged;
  VECTOR(struct FlowClass *) parts; // by Part; may hold NULL
} FlowClass;

typedef struct Flow Flow;

// Needs a census. The answers are for the atoms that exist now.
Flow *flow_analyze(const Ir *ir, Arena *scratch);

FlowClass *flow_class(Flow *flow, const Atom *atom);
FlowClass *flow_part(Flow *flow, FlowClass *whole, size_t part);

// The class of what a function gives when it is applied to `count` arguments.
FlowClass *flow_applied(Flow *flow, const Atom *function, size_t count);

#endif
