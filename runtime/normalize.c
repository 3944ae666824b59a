// Normalisation by evaluation. A pure value is a function: either an abstraction, which is
// compiled code, or a neutral term, whose code only records what it is applied to. Read-back
// applies each abstraction to a fresh variable, and leaves a LamForm.
#include "form.h"
#include "neutral.h"

typedef struct {
  LamForm form;
  bool eta;
  uint32_t most; // nodes, or 0 for any number
} Reader;

static void *with_room(void *items, uint32_t count, uint32_t *capacity, size_t item_size) {
  if (count < *capacity)
    return items;
  if (count > UINT32_MAX / 2)
    lam_fault_heap();
  *capacity = count == 0 ? 64 : 2 * count;
  return lam_resize_array(items, count * item_size, *capacity * item_size);
}

static uint32_t add_node(LamForm *form, LamNode node) {
  form->nodes = with_room(form->nodes, form->node_count, &form->node_capacity, sizeof node);
  form->nodes[form->node_count] = node;
  return form->node_count++;
}

static uint32_t add_binder(LamForm *form, const char *name, bool is_free) {
  form->binders =
      with_room(form->binders, form->binder_count, &form->binder_capacity, sizeof(LamBinder));
  form->binders[form->binder_count] = (LamBinder){name, LAM_NO_NODE, LAM_NO_NODE, is_free};
  return form->binder_count++;
}

static void add_variable(LamForm *form, uint32_t index) {
  const uint32_t node = add_node(form, (LamNode){LAM_NODE_VARIABLE, index, LAM_NO_NODE});
  LamBinder *binder = &form->binders[index];
  // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): a variable's binder was added before it
  *(binder->last == LAM_NO_NODE ? &binder->next : &form->nodes[binder->last].link) = node;
  binder->last = node;
}

// Closes an abstraction over the last subterm; or drops both, if that is `f x` with no other `x`.
static void add_lambda(Reader *reader, uint32_t binder) {
  LamForm *form = &reader->form;
  const uint32_t body = form->node_count - 1;
  if (reader->eta && form->nodes[body].kind == LAM_NODE_APPLY &&
      form->binders[binder].next == body - 1)
    form->node_count -= 2;
  else
    add_node(form, (LamNode){LAM_NODE_LAMBDA, binder, LAM_NO_NODE});
}

// Replaces the abstraction in `place` by its body, and returns the binder of its variable.
static uint32_t open_lambda(LamForm *form, LamValue *place) {
  const uint32_t binder = add_binder(form, lam_parameter_name(*place), false);
  lam_apply_to_variable(place, binder);
  return binder;
}

static void read_back(Reader *reader, LamValue *place) {
  LamForm *form = &reader->form;
  if (LAM_UNLIKELY(form->node_count > reader->most) && reader->most != 0)
    lam_fault_heap();
  *place = lam_force(*place);
  if (!lam_is_neutral(*place)) {
    const uint32_t binder = open_lambda(form, place);
    read_back(reader, place);
    add_lambda(reader, binder);
  } else if (lam_is_applied(*place)) {
    LAM_PLACES(function, 1);
    *function = lam_captured(*place)[0];
    *place = lam_captured(*place)[1];
    read_back(reader, function);
    lam_close_places(function);
    const uint32_t function_node = form->node_count - 1;
    read_back(reader, place);
    add_node(form, (LamNode){LAM_NODE_APPLY, 0, function_node});
  } else if (lam_code(*place) == &lam_bound_code) {
    add_variable(form, (uint32_t)(lam_captured(*place)[0] / 2));
  } else {
    add_variable(form, add_binder(form, (const char *)lam_captured(*place)[0], true));
  }
}

// Strips `f (f (...))` from the term in `place`, keeping none of it, and returns how deep it was.
static __attribute__((noinline)) size_t strip_applications(LamValue *place, uint32_t function) {
  size_t count = 0;
  LamValue term = lam_take(place);
  for (; lam_is_applied(term) && lam_is_variable(lam_captured(term)[0], function); count++)
    term = lam_force(lam_captured(term)[1]);
  *place = term;
  return count;
}

// Reads back the body of `\function start. ...`, unless that is a numeral: then it is written.
static bool count_or_read_back(Reader *reader, LamValue *place, uint32_t function) {
  LamForm *form = &reader->form;
  const uint32_t start = open_lambda(form, place);
  size_t count = strip_applications(place, function);
  if (lam_is_variable(*place, start)) {
    lam_write_text(lam_integer_text(LAM_INT(count)));
    return true;
  }
  for (size_t i = 0; i < count; i++)
    add_variable(form, function);
  read_back(reader, place);
  while (count-- > 0)
    add_node(form, (LamNode){LAM_NODE_APPLY, 0, (uint32_t)count});
  add_lambda(reader, start);
  return false;
}

// Writes the term as a number if it is a numeral, and otherwise reads it back.
static bool write_numeral(Reader *reader, LamValue *place) {
  const uint32_t function = open_lambda(&reader->form, place);
  if (lam_is_neutral(*place))
    read_back(reader, place);
  else if (count_or_read_back(reader, place, function))
    return true;
  add_lambda(reader, function);
  return false;
}

void lam_print_normal_form(LamValue *place, unsigned flags) {
  Reader reader = {.eta = (flags & LAM_FORM_ETA) != 0};
  bool written = false;
  *place = lam_force(*place);
  if ((flags & LAM_FORM_CHURCH) != 0 && !lam_is_neutral(*place))
    written = write_numeral(&reader, place);
  else
    read_back(&reader, place);
  if (!written && lam_known_forms != NULL)
    lam_name_known_forms(&reader.form);
  if (!written)
    lam_write_form(&reader.form);
  lam_free_array(reader.form.nodes);
  lam_free_array(reader.form.binders);
  lam_write_text("\n");
  lam_flush_before_work();
}

char *lam_encode_normal_form(LamValue *place, unsigned flags, uint32_t most) {
  Reader reader = {.eta = (flags & LAM_FORM_ETA) != 0, .most = most};
  read_back(&reader, place);
  char *code = lam_encode_form(&reader.form);
  lam_free_array(reader.form.nodes);
  lam_free_array(reader.form.binders);
  return code;
}
