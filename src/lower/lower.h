// The lower IR: each function as a list of steps, one for each statement of C.
//
// Variables are assigned, labels have no parameters, and nothing is implied: the steps unpack and
// fill closures, test for small integers, ask for room in the nursery, and move values to and from
// the slots of the stack of roots. So the code generator only prints.
#ifndef LOWER_LOWER_H
#define LOWER_LOWER_H

#include "closure/layout.h"
#include "support/set.h"

typedef enum {
  STEP_LABEL,   // block:
  STEP_OPERATE, // result = operation(operands)
  STEP_FILL,    // sets the words of a new object, the first operand, that `operation` would read
  STEP_MOVE,    // result = operand
  STEP_SAVE,    // slot = operand
  STEP_FETCH,   // result = slot
  STEP_IF,      // if operation(operands) { body } else { otherwise }
  STEP_GOTO,
  STEP_CALL,   // result = plan(operands), or else of the first operand; with no result, a tail call
  STEP_RETURN, // of the operand

  // These come last, with `otherwise`. Until then no list of steps runs off its end.
  STEP_LOOP, // of the body, for ever
  STEP_BREAK,
  STEP_CONTINUE,
  STEP_DECLARE,
} StepKind;

// Which of a primitive's templates a step uses.
typedef enum {
  FORM_GENERAL,
  FORM_SMALL, // the operands are small integers
  FORM_TRIED, // `slow_test`, and `slow_code` if that has not done the job
} Form;

// How a routine does what has a common case and a rare one.
typedef enum {
  STYLE_QUICK,   // the common case is spelled out, and saves no roots
  STYLE_PLAIN,   // one inline function does both, which is easier to read
  STYLE_COMPACT, // one call does both: see lambda/compact.h
} Style;

typedef struct {
  const Atom *variable;
  bool is_unread;
} Declared;

typedef VECTOR(Declared) Declarations;

// How often the body of an `if` runs.
typedef enum { ODDS_UNKNOWN, ODDS_RARE, ODDS_EVEN } Odds;

typedef struct Step Step;
typedef VECTOR(Step *) Steps;

// Where a `goto` goes.
typedef struct {
  const Label *label; // which names it
  Atoms parameters;   // the variables that are set just before each `goto` to it
  size_t index;       // among those of the routine
  bool is_loop;       // a `goto` to it may come after it
  size_t edge_count;  // of the steps that go to it
  Set live;           // while the routine is being lowered
} Block;

struct Step {
  StepKind kind;
  Span span;
  Operation operation;
  Form form;
  Atom *result; // or NULL
  Atoms operands;
  const Plan *plan; // the function that is called directly, or whose object is made
  Block *block;
  Steps body, otherwise;
  Declarations declared; // by a declaration; or the result, if this is where it is declared
  size_t slot;
  Odds odds;
  bool is_negated;    // of an `if`
  bool has_next_case; // of an `if` in a `switch`: its `otherwise` is just the next one
  bool is_fallback;   // it is in the general version of a routine that has a small one
  bool may_unwind;    // a call that may reach `callcc`
  bool is_jump;       // a call of the routine itself, which is to be a push and a jump

  // Of a step that may collect: how many slots are roots, and which variables are so as well.
  size_t height;
  Atoms listed;

  // Of the same, while the routine is being lowered: what is live after it, and known to be small.
  Set live, small;
};

typedef struct {
  const Plan *plan;
  Style style;
  Atoms parameters;      // those that C passes
  Declarations declared; // the same
  Steps steps;
  bool returns; // some step does
} Routine;

typedef VECTOR(Routine) Routines;

typedef struct {
  Layout *layout;
  Routines routines;
} Unit;

typedef struct {
  Style style; // but what seldom runs, in a large program, is compact
  bool check;  // run the checker, and abort if it finds a fault
} LowerOptions;

// The unit lives in the layout's arena.
Unit *lower_program(Ir *ir, Layout *layout, LowerOptions options);

// Whether a step may move young objects.
bool lower_collects(const Step *step);

// Whether it is a plain assignment in C, which could also declare its result.
bool lower_is_assignment(const Step *step);

// Whether it asks for room in the nursery.
bool lower_is_request(const Step *step);

// Whether the step after this one runs only if something goes to it.
bool lower_ends_path(const Step *step);

// Calls `visit` on each step in order, also on those inside others.
void lower_each(Steps steps, void (*visit)(void *context, Step *step), void *context);

// print.c: the stage as text.
void lower_print(const Unit *unit, Listing *listing);

#endif
