// What the passes of lowering share. They work on one routine at a time, in the order below.
//
// The example at the head of each is in the notation of `--emit=lower`.
#ifndef LOWER_LOWERER_H
#define LOWER_LOWERER_H

#include "cps/builder.h"
#include "lower/lower.h"

typedef struct {
  Ir *ir;
  Layout *layout;
  Arena *arena;
  Table numbers; // of each variable, in the routine that last used it
  Table blocks;  // of each label

  // Of the routine that is being lowered.
  Routine *routine;
  Arena *scratch;
  Atoms variables; // by number
  size_t block_count;
} Lowerer;

// ---- step.c

Step *lower_add(Lowerer *lowerer, Steps *steps, Step step);
void lower_add_goto(Lowerer *lowerer, Steps *steps, Block *block, Span span);
void lower_add_label(Lowerer *lowerer, Steps *steps, Block *block, Span span);

// Assigns each of `values` to its variable, as if all at once.
void lower_add_moves(Lowerer *lowerer, Steps *steps, Atoms variables, Atoms values, Span span);

// A block that the label names, or a new label of this name.
Block *lower_block(Lowerer *lowerer, const Label *label);
Block *lower_named_block(Lowerer *lowerer, const char *name);

// An empty set, for the indices of the routine's blocks.
Set lower_block_set(const Lowerer *lowerer);

// ---- query.c, with those in lower.h

// Whether a step allocates, and counts on an earlier one having asked for room.
bool lower_needs_room(const Step *step);

// ---- variables.c

// Whether an atom is a variable of C, and not a constant or static data.
bool lower_is_local(const Lowerer *lowerer, const Atom *atom);

// Whether its kinds allow a variable to point to an object.
bool lower_may_point(const Atom *variable);

// Numbers the routine's variables. Sets hold these numbers, so what was live is forgotten.
void lower_number_variables(Lowerer *lowerer);
size_t lower_number(Lowerer *lowerer, const Atom *variable);
bool lower_is_numbered(Lowerer *lowerer, const Atom *variable); // some step names it

// Sets of variables. A new one is empty.
Set lower_variable_set(const Lowerer *lowerer);
bool lower_set_has(Lowerer *lowerer, Set set, const Atom *variable);
void lower_set_add(Lowerer *lowerer, Set set, const Atom *variable);
void lower_set_remove(Lowerer *lowerer, Set set, const Atom *variable);
void lower_add_operands(Lowerer *lowerer, Set set, const Step *step);

// A copy that lasts while the routine is being lowered.
Atoms lower_copy_atoms(const Lowerer *lowerer, Atoms atoms);

// ---- live.c

// Sets `live` in each block, and in each step that may collect.
void lower_find_live(Lowerer *lowerer);

// ---- cycle.c

// What the steps of a loop do, apart from those on its ways out.
typedef struct {
  Set read;
  bool has_call;
} Turn;

// The first of the steps is the loop's label.
Turn lower_trace_turn(Lowerer *lowerer, Steps steps);

// ---- The passes

// style.c, once for the program: fills a Table of booleans, by each function's variable.
void lower_choose_compact(Ir *ir, Table *is_compact);

// build.c: the steps of the plan's function, in one version. None runs on into a label.
void lower_build(Lowerer *lowerer);

// versions.c: puts a version for small integers before that one.
void lower_add_small_version(Lowerer *lowerer);

// reach.c: drops the steps that cannot be reached, and counts each block's edges.
void lower_prune(Lowerer *lowerer);

// recursion.c: chooses a call to be a push and a jump.
void lower_choose_jump(Lowerer *lowerer);

// room.c: asks for room before allocating.
void lower_make_room(Lowerer *lowerer);

// roots.c: keeps values in slots across the steps that may collect.
void lower_keep_roots(Lowerer *lowerer);

// check.c: what is wrong with the routine at this point, or NULL.
const char *lower_check(Lowerer *lowerer);

// recursion.c: spells out the push and the jump.
void lower_expand_jump(Lowerer *lowerer);

// nest.c: turns each `goto` that it can into `else`, a loop, `break` or `continue`.
void lower_nest(Lowerer *lowerer);

// declare.c: declares the variables, and drops each label that nothing goes to.
void lower_declare(Lowerer *lowerer);

#endif
