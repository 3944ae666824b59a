// Configurations and judgements of `imp`, as lines of a trace or a derivation.
#include "eval/imp.h"

#include "eval/operator.h"
#include "syntax/tree.h"

static const char *value_text(LamValue value) {
  if (lam_is_boolean(value))
    return value == LAM_TRUE ? "true" : "false";
  return lam_integer_text(value);
}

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
    text_append(line, value_text(imp->state[binder->index]));
  }
  text_append(line, "}");
}

// `⟨command, state⟩`, or with no command `⟨expression, state⟩`.
static void print_configuration(const Imp *imp, Text *line, const Command *command,
                                const Expression *expression, bool is_judgement) {
  PrintOptions printing = imp->monitor->printing;
  printing.highlight = is_judgement ? NULL : imp->command;
  text_append(line, "⟨");
  if (command != NULL)
    print_command(line, &printing, command);
  else
    print_expression(line, &printing, expression);
  text_append(line, ", ");
  // The command of a trace has each local in its `newvar`.
  print_state(imp, line, is_judgement ? imp->locals.count : 0);
  text_append(line, "⟩");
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
    const char *value = value_text(imp->state[whole->newvar.binder->index]);
    rest.newvar.initial = tree_integer(arena, whole->span, arena_format(arena, "%s", value));
    rest.newvar.body = part;
  }
  return rest;
}

static void print_label(Imp *imp, Text *line) {
  if (imp->label == STEP_FAILURE)
    text_append(line, "[fail] ");
  else if (imp->label != STEP_SILENT)
    text_format(line, "[%c%s] ", imp->label == STEP_OUTPUT ? '!' : '?', value_text(imp->labelled));
  imp->label = STEP_SILENT;
}

void imp_trace(Imp *imp) {
  if (!imp->monitor->traces)
    return;
  Text line = monitor_new_line(imp->monitor);
  print_label(imp, &line);
  if (imp->command == NULL) {
    print_state(imp, &line, 0);
  } else {
    Command *rest = (Command *)imp->command;
    for (const Surrounding *around = imp->surroundings; around != NULL; around = around->outer)
      rest = tree_command(line.arena, remainder_of(imp, line.arena, around->command, rest));
    print_configuration(imp, &line, rest, NULL, false);
  }
  monitor_trace(imp->monitor, &line);
}

void imp_trace_condition(Imp *imp, const Expression *condition) {
  if (!imp->monitor->traces)
    return;
  Text line = monitor_new_line(imp->monitor);
  print_configuration(imp, &line, NULL, condition, false);
  monitor_trace(imp->monitor, &line);
}

void imp_trace_value(Imp *imp, LamValue value) {
  if (!imp->monitor->traces)
    return;
  Text line = monitor_new_line(imp->monitor);
  text_append(&line, value_text(value));
  monitor_trace(imp->monitor, &line);
}

static void open_judgement(Imp *imp, const Command *command, const Expression *expression,
                           const char *rule) {
  if (imp->monitor->derivation == NULL)
    return;
  Text line = monitor_new_line(imp->monitor);
  print_configuration(imp, &line, command, expression, true);
  derivation_open(imp->monitor->derivation, text_string(&line), rule);
}

void imp_open_command(Imp *imp, const Command *command) {
  static const char *const rules[] = {
      [COMMAND_SKIP] = "E-skip",     [COMMAND_FAIL] = "E-fail",   [COMMAND_ASSIGN] = "E-assign",
      [COMMAND_OUTPUT] = "E-output", [COMMAND_INPUT] = "E-input", [COMMAND_SEQUENCE] = "E-seq",
      [COMMAND_IF] = "E-if",         [COMMAND_WHILE] = "E-while", [COMMAND_NEWVAR] = "E-newvar",
      [COMMAND_CATCH] = "E-catch",
  };
  open_judgement(imp, command, NULL, rules[command->kind]);
}

void imp_close_command(Imp *imp) {
  if (imp->monitor->derivation == NULL)
    return;
  Text line = monitor_new_line(imp->monitor);
  text_append(&line, imp->failure != NULL ? "fail " : "");
  print_state(imp, &line, imp->locals.count);
  derivation_close(imp->monitor->derivation, text_string(&line));
}

static const char *rule_of(const Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
    return "E-var";
  case EXPRESSION_UNARY:
    return operator_rule(expression->unary.operation);
  case EXPRESSION_BINARY:
    return operator_rule(expression->binary.operation);
  case EXPRESSION_QUANTIFIER:
    return expression->quantifier.universal ? "E-forall" : "E-exists";
  default:
    return "E-val";
  }
}

void imp_open_expression(Imp *imp, const Expression *expression) {
  open_judgement(imp, NULL, expression, rule_of(expression));
}

void imp_close_expression(Imp *imp, LamValue value) {
  if (imp->monitor->derivation != NULL)
    derivation_close(imp->monitor->derivation, value_text(value));
}
