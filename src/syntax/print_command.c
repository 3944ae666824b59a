// The commands of `imp`, without closing words.
#include "syntax/printer.h"

static const Place anywhere = {0};

static void write_expression(Printer *printer, const char *word, const Expression *expression) {
  printer_write(printer, word);
  printer_expression(printer, expression, anywhere);
}

static void write_block(Printer *printer, const char *word, const Command *command) {
  printer_write(printer, word);
  printer_command(printer, command, anywhere);
}

// The last part of a form that stops at `;`.
static void write_branch(Printer *printer, const char *word, const Command *command, Place place) {
  printer_write(printer, word);
  printer_command(printer, command, (Place){.level = LEVEL_ASSIGN, .next = place.next});
}

static void write_rest(Printer *printer, const char *word, const Command *command, Place place) {
  printer_write(printer, word);
  printer_separate(printer, place);
  printer_command(printer, command, (Place){LEVEL_SEQUENCE, place.next, place.breaks_lines});
}

static void write_command(Printer *printer, const Command *command, Place place) {
  switch (command->kind) {
  case COMMAND_SKIP:
    printer_write(printer, "skip");
    break;
  case COMMAND_FAIL:
    printer_write(printer, "fail");
    break;
  case COMMAND_ASSIGN:
    printer_expression(printer, command->assign.target, anywhere);
    write_expression(printer, " := ", command->assign.value);
    break;
  case COMMAND_OUTPUT:
    write_expression(printer, "!", command->output);
    break;
  case COMMAND_INPUT:
    write_expression(printer, "?", command->input);
    break;
  case COMMAND_SEQUENCE:
    write_branch(printer, "", command->sequence.first, (Place){.next = NEXT_SEMICOLON});
    write_rest(printer, ";", command->sequence.second, place);
    break;
  case COMMAND_IF:
    write_expression(printer, "if ", command->branch.condition);
    write_block(printer, " then ", command->branch.consequent);
    write_branch(printer, " else ", command->branch.alternative, place);
    break;
  case COMMAND_WHILE:
    write_expression(printer, "while ", command->loop.condition);
    write_branch(printer, " do ", command->loop.body, place);
    break;
  case COMMAND_NEWVAR:
    printer_write(printer, "newvar ");
    printer_binder(printer, command->newvar.binder);
    write_expression(printer, " := ", command->newvar.initial);
    write_rest(printer, " in", command->newvar.body, place);
    break;
  case COMMAND_CATCH:
    write_block(printer, "catchin ", command->catchin.body);
    write_branch(printer, " with ", command->catchin.handler, place);
    break;
  }
}

void printer_command(Printer *printer, const Command *command, Place place) {
  if (printer->stopped)
    return;
  const bool bracketed = (command->kind == COMMAND_SEQUENCE && place.level > LEVEL_SEQUENCE) ||
                         (command->kind == COMMAND_NEWVAR && place.next == NEXT_SEMICOLON);
  const bool highlighted = printer_open(printer, command, bracketed);
  write_command(printer, command, bracketed ? anywhere : place);
  printer_close(printer, highlighted, bracketed);
}
