// Makes a force in the tail of a thunk take no space. Whatever may run there returns the other
// thunk unforced, and the runtime goes on with that one in a loop. So each other caller of such a
// function forces the result.
//
//   fun f(x) =                    fun f(x) =
//     let x.2 = force(x)    =>      return(x)
//     return(x.2)                 f(a) -> k.2
//   f(a) -> k                     cont k.2(t):
//                                 let t.2 = force(t)
//                                 k(t.2)
#include "closure/steps.h"
#include "cps/builder.h"
#include "opt/returns.h"

typedef struct {
  bool may_end_thunk; // it is a thunk, or one may come to it by tail calls
  bool may_return_thunk;
  Functions callees, callers; // by tail calls
} Note;

typedef struct {
  Ir *ir;
  Table notes;
  Function *function; // whose returns are being visited
} Forcer;

static Note *note_of(Forcer *forcer, const Function *function) {
  return table_at(&forcer->notes, function->variable->id);
}

static void mark_returner(Forcer *forcer, const Function *function) {
  Note *note = note_of(forcer, function);
  if (note->may_return_thunk)
    return;
  note->may_return_thunk = true;
  VECTOR_EACH (i, &note->callers)
    mark_returner(forcer, note->callers.items[i]);
}

static void note_tail_call(void *context, Term **place) {
  Forcer *forcer = context;
  Function *callee = ir_callee(*place);
  if (callee != NULL) {
    VECTOR_PUSH(forcer->notes.arena, &note_of(forcer, forcer->function)->callees, callee);
    VECTOR_PUSH(forcer->notes.arena, &note_of(forcer, callee)->callers, forcer->function);
  }
  if ((*place)->kind == TERM_CALL && (callee == NULL || note_of(forcer, callee)->may_return_thunk))
    mark_returner(forcer, forcer->function);
}

static void note_tail_calls(void *context, Function *function) {
  ((Forcer *)context)->function = function;
  returns_each(function, note_tail_call, context);
}

// Whether a term only returns the variable, perhaps by way of labels.
static bool returns(const Term *term, const Atom *variable) {
  if (term->kind != TERM_JUMP || term->operands.count != 1 || term->operands.items[0] != variable)
    return false;
  const Label *label = term->label;
  return ir_is_exit(label) || (!label->is_loop && returns(label->body, label->parameters.items[0]));
}

static void drop_tail_forces(Forcer *forcer, Term **place, const Function *function) {
  Term *term = *place;
  if (ir_is(term, PRIMITIVE_FORCE) && returns(term->next, term->result)) {
    *place = ir_jump(forcer->ir, function->exit, term->operands, term->span);
    mark_returner(forcer, function);
    return;
  }
  IR_EACH_OWN_CHILD (child, term)
    drop_tail_forces(forcer, child, function);
}

static void end_thunk_with(Forcer *forcer, Function *function) {
  Note *note = note_of(forcer, function);
  if (note->may_end_thunk)
    return;
  note->may_end_thunk = true;
  drop_tail_forces(forcer, &function->body, function);
  VECTOR_EACH (i, &note->callees)
    end_thunk_with(forcer, note->callees.items[i]);
}

static void start_from(void *context, Function *function) {
  if (!ir_is_known(function))
    end_thunk_with(context, function);
}

static void force_result(void *context, Term **place) {
  Forcer *forcer = context;
  const Term *call = *place;
  if (call->kind != TERM_CALL || ir_is_exit(call->label) ||
      (ir_callee(call) != NULL && !note_of(forcer, ir_callee(call))->may_return_thunk))
    return;
  Builder builder = {forcer->ir, place};
  Atom *result = builder_call(&builder, call->operands, call->span);
  result->kinds = forcer->ir->any_kinds;
  Atom *value = builder_let(&builder, OPERATION(FORCE), ATOMS(forcer->ir, result), call->span);
  builder_jump(&builder, call->label, ATOMS(forcer->ir, value), call->span);
}

bool forces_run(Ir *ir, Arena *scratch) {
  if (!ir_is_lazy(ir))
    return false;
  Forcer forcer = {ir, TABLE_OF(Note, scratch), NULL};
  ir_each_function(ir, note_tail_calls, &forcer);
  ir_each_function(ir, start_from, &forcer);
  ir_rewrite(&ir->main->body, force_result, &forcer);
  return true;
}
