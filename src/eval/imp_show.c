// Configurations and judgements of `imp`, as lines of a trace or a derivation.
//
//     ⟨x := 1; !x, {x ↦ 0}⟩       in a trace
//   → ⟨!x, {x ↦ 1}⟩
//   ⟨x := 1, {x ↦ 0}⟩ ⇓ {x ↦ 1}   in a derivation
#include "eval/imp.h"

#include "eval/value.h"
#include "syntax/spelling.h"
#include "syntax/tree.h"

// The free variables; and the first `local_count` locals, each in the place of one that it hides.
static void print_state(const Imp *imp, Text *line, size_t local_count) {
  const Binders *variables = &imp->program->variables;
  Map innermost = {0};
  VECTOR(const Name *) names = {0};
  for (size_t i = 0; i < variables->count + local_count; i++) {
    Binder *binder =
        i < variables->count ? variables->items[i] : imp->locals.items[i - variables->count];
    void **place = map_place(line->arena, &innermost, binder->name->text, binder->name->length);
    if (*place == NULL)
      VECTOR_PUSH(line->arena, &names, binder->name);
    *place = binder;
  }
  text_append(line, "{");
  VECTOR_EACH (i, &names) {
    const Binder *binder = map_find(&innermost, names.items[i]->text, names.items[i]->length);
    monitor_print_key(line, i, binder->name->text);
    text_append(line, value_literal_text(imp->state[binder->index]));
  }
  text_append(line, "}");
}

static const char *state_text(const Imp *imp, Arena *arena, size_t local_count) {
  Text text = {.arena = arena};
  print_state(imp, &text, local_count);
  return text_string(&text);
}

static const char *subject_text(const Imp *imp, Arena *arena, Node subject, const Command *redex) {
  PrintOptions printing = imp->monitor->printing;
  printing.highlight = redex;
  Text text = {.arena = arena};
  print_node(&text, &printing, subject);
  return text_string(&text);
}

// The command of a trace has each local in its `newvar`, and so not in its state.
static void print_configuration(const Imp *imp, Text *line, Node subject) {
  text_format(line, "⟨%s, %s⟩", subject_text(imp, line->arena, subject, imp->command),
              state_text(imp, line->arena, 0));
}

// What remains of `whole` when `part` remains of its first part.
static Command remainder_of(const Imp *imp, Arena *arena, const Command *whole, Command *part) {
  Command rest = *whole;
  if (whole->kind == COMMAND_WHILE) {
    rest = (Command){COMMAND_SEQUENCE, .sequence = {part, tree_command(arena, *whole)}};
  } else if (whole->kind == COMMAND_SEQUENCE) {
    rest.sequence.first = part;
  } else if (whole->kind == COMMAND_CATCH) {
    rest.catchin.body = part;
  } else {
    const LamValue value = imp->state[whole->newvar.binder->index];
    rest.newvar.initial = tree_expression(arena, value_literal(arena, whole->span, value));
    rest.newvar.body = part;
  }
  return rest;
}

static const char *take_label(Imp *imp, Arena *arena) {
  const StepLabel label = imp->label;
  imp->label = STEP_SILENT;
  if (label == STEP_SILENT || label == STEP_FAILURE)
    return label == STEP_SILENT ? "" : "[fail] ";
  trace_forget(&imp->monitor->trace);
  return arena_format(arena, "[%c%s] ", label == STEP_OUTPUT ? '!' : '?',
                      value_literal_text(imp->labelled));
}

static const char *rule_of_command(const Command *command) {
  static const char *const rules[] = {
      [COMMAND_SKIP] = "E-skip",     [COMMAND_FAIL] = "E-fail",   [COMMAND_ASSIGN] = "E-assign",
      [COMMAND_OUTPUT] = "E-output", [COMMAND_INPUT] = "E-input", [COMMAND_SEQUENCE] = "E-seq",
      [COMMAND_IF] = "E-if",         [COMMAND_WHILE] = "E-while", [COMMAND_NEWVAR] = "E-newvar",
      [COMMAND_CATCH] = "E-catch",
  };
  return rules[command->kind];
}

void imp_trace(Imp *imp) {
  if (!imp->monitor->traces)
    return;
  Text line = monitor_new_line(imp->monitor);
  if (imp->command == NULL) {
    print_state(imp, &line, 0);
  } else {
    Command *rest = (Command *)imp->command;
    for (const Surrounding *around = imp->surroundings; around != NULL; around = around->outer)
      rest = tree_command(line.arena, remainder_of(imp, line.arena, around->command, rest));
    print_configuration(imp, &line, (Node){.command = rest});
  }
  monitor_trace(imp->monitor, take_label(imp, line.arena), &line, (uintptr_t)imp->command);
  imp->monitor->trace.rule = imp->command != NULL ? rule_of_command(imp->command) : NULL;
}

void imp_trace_expression(Imp *imp, const Expression *expression) {
  if (!imp->monitor->traces)
    return;
  Text line = monitor_new_line(imp->monitor);
  print_configuration(imp, &line, NODE((Expression *)expression));
  monitor_trace(imp->monitor, "", &line, 0);
}

void imp_trace_value(Imp *imp, LamValue value) {
  if (!imp->monitor->traces)
    return;
  Text line = monitor_new_line(imp->monitor);
  text_append(&line, value_literal_text(value));
  monitor_trace(imp->monitor, "", &line, 0);
}

static void open_judgement(Imp *imp, Node subject, const char *rule) {
  if (imp->monitor->derivation == NULL)
    return;
  Arena *arena = monitor_new_line(imp->monitor).arena;
  monitor_open(imp->monitor,
               (Judgement){{[PART_SUBJECT] = subject_text(imp, arena, subject, NULL),
                            [PART_BEFORE] = state_text(imp, arena, imp->locals.count)},
                           .rule = rule});
}

void imp_open_command(Imp *imp, const Command *command) {
  open_judgement(imp, (Node){.command = (Command *)command}, rule_of_command(command));
}

void imp_close_command(Imp *imp) {
  if (imp->monitor->derivation != NULL)
    monitor_close(imp->monitor, imp->failure != NULL ? "fail" : NULL,
                  state_text(imp, monitor_new_line(imp->monitor).arena, imp->locals.count));
}

static const char *rule_of(const Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
    return "E-var";
  case EXPRESSION_UNARY:
    return spelling_of_rule(expression->unary.operation);
  case EXPRESSION_BINARY:
    return spelling_of_rule(expression->binary.operation);
  case EXPRESSION_QUANTIFIER:
    return expression->quantifier.universal ? "E-forall" : "E-exists";
  default:
    return "E-val";
  }
}

void imp_open_expression(Imp *imp, const Expression *expression) {
  open_judgement(imp, NODE((Expression *)expression), rule_of(expression));
}

void imp_close_expression(Imp *imp, LamValue value) {
  if (imp->monitor->derivation != NULL)
    monitor_close(imp->monitor, value_literal_text(value), NULL);
}
