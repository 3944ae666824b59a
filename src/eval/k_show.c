// Configurations of the machine of LAMBDA++, in K's own notation.
#include "eval/k.h"

#include "eval/value.h"
#include "syntax/tree.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_LINE_IN_MIB = 16 }; // continuations within continuations double at each level

static const char *name_of(const Binder *binder) {
  return binder != NULL ? binder->name->text : "_";
}

// By name; and of one name, the newest first.
static int compare_bindings(const void *left, const void *right) {
  const KEnvironment *first = left;
  const KEnvironment *second = right;
  const int order = strcmp(name_of(first->binder), name_of(second->binder));
  return order != 0 ? order
                    : (first->location < second->location) - (first->location > second->location);
}

static void write_environment(Text *line, const KEnvironment *environment) {
  VECTOR(KEnvironment) bindings = {0};
  for (; environment != NULL; environment = environment->next)
    VECTOR_PUSH(line->arena, &bindings, *environment);
  if (bindings.count == 0) {
    text_append(line, ".Map");
    return;
  }
  qsort(bindings.items, bindings.count, sizeof(KEnvironment), compare_bindings);
  VECTOR_EACH (i, &bindings) {
    const char *name = name_of(bindings.items[i].binder);
    if (i == 0 || strcmp(name, name_of(bindings.items[i - 1].binder)) != 0)
      text_format(line, "%s%s |-> %zu", i == 0 ? "" : " ", name, bindings.items[i].location);
  }
}

static Expression *atom(Arena *arena, const char *text) {
  return tree_variable(arena, (Span){0}, tree_name(arena, text), NULL);
}

static Expression *operand(Arena *arena, const KMachine *machine, LamValue value) {
  Text text = {.arena = arena};
  k_write_value(&text, machine, value);
  return lam_is_integer(value) ? tree_integer(arena, (Span){0}, text_string(&text))
                               : atom(arena, text_string(&text));
}

static void write_task(Text *line, const KMachine *machine, const KTask *task, Expression *hole) {
  if (task->form == NULL) {
    text_append(line, "env(");
    write_environment(line, task->environment);
    text_append(line, ")");
    return;
  }
  Expression *form = tree_copy_node(line->arena, task->form);
  if (task->holds)
    tree_set_child(form, 0, operand(line->arena, machine, task->held));
  tree_set_child(form, task->hole, hole);
  monitor_print(machine->monitor, line, form, NULL);
}

// `separator` goes before the first.
static void write_tasks(Text *line, const KMachine *machine, const KTask *tasks,
                        const char *separator) {
  for (; tasks != NULL; tasks = tasks->next, separator = " ~> ") {
    text_append(line, separator);
    write_task(line, machine, tasks, atom(line->arena, "□"));
  }
}

static void write_function(Text *line, const KMachine *machine, const KFunction *function) {
  const Expression *form = function->form;
  if (form == NULL)
    text_append(line, "cc(");
  else
    text_append(line, form->kind == EXPRESSION_MU ? "muclosure(" : "closure(");
  write_environment(line, function->environment);
  text_append(line, form == NULL && function->tasks == NULL ? ", .K" : ", ");
  write_tasks(line, machine, function->tasks, "");
  if (form != NULL && form->kind == EXPRESSION_LAMBDA) {
    print_pattern(line, &machine->monitor->printing, form->lambda.parameter);
    text_append(line, ", ");
  }
  if (form != NULL)
    monitor_print(machine->monitor, line, tree_child(form, 0), NULL);
  text_append(line, ")");
}

void k_write_value(Text *line, const KMachine *machine, LamValue value) {
  if (lam_is_integer(value) || lam_is_boolean(value))
    text_append(line, value_literal_text(value));
  else
    write_function(line, machine, AS_K_FUNCTION(value));
  if (line->length > (size_t)LONGEST_LINE_IN_MIB << 20)
    lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE,
              "a configuration is too large to print: the limit is %d MiB", LONGEST_LINE_IN_MIB);
}

void k_write_configuration(Text *line, const KMachine *machine, bool is_plugged) {
  text_append(line, "<k> ");
  if (machine->front != NULL)
    monitor_print(machine->monitor, line, machine->front, NULL);
  else if (is_plugged)
    write_task(line, machine, machine->tasks, operand(line->arena, machine, machine->value));
  else
    k_write_value(line, machine, machine->value);
  write_tasks(line, machine, is_plugged ? machine->tasks->next : machine->tasks, " ~> ");
  text_append(line, " </k> <env> ");
  write_environment(line, machine->environment);
  text_append(line, machine->location_count == 0 ? " </env> <store> .Map" : " </env> <store>");
  for (size_t i = 0; i < machine->location_count; i++) {
    text_format(line, " %zu |-> ", i);
    k_write_value(line, machine, machine->store[i]);
  }
  text_append(line, " </store>");
}
