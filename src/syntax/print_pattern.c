// Patterns, and the names in them.
#include "syntax/printer.h"

static void write_binder(Printer *printer, const Binder *binder, bool before_arrow) {
  printer_write(printer, binder->name->text);
  if (binder->annotation != NULL) {
    printer_write(printer, ":");
    printer_type(printer, binder->annotation, before_arrow ? TYPE_PLACE_FIELD : TYPE_PLACE_NAME);
  }
}

void printer_binder(Printer *printer, const Binder *binder) {
  write_binder(printer, binder, false);
}

static void write_pattern(Printer *printer, const Pattern *pattern, bool in_arm);

static bool is_applied(const Pattern *pattern) {
  return pattern->kind == PATTERN_CONSTRUCTOR && pattern->parts.count > 0;
}

static void write_inner(Printer *printer, const Pattern *pattern, bool in_arm, bool bracketed) {
  printer_open(printer, pattern, bracketed);
  write_pattern(printer, pattern, in_arm && !bracketed);
  printer_close(printer, false, bracketed);
}

static void write_cons(Printer *printer, const Pattern *cons, bool in_arm) {
  const Pattern *head = cons->parts.items[0];
  write_inner(printer, head, in_arm, head->kind == PATTERN_CONS);
  printer_write(printer, " :: ");
  write_pattern(printer, cons->parts.items[1], in_arm);
}

static void write_constructor(Printer *printer, const Pattern *pattern, bool in_arm) {
  printer_write(printer, pattern->name->text);
  VECTOR_EACH (i, &pattern->parts) {
    const Pattern *field = pattern->parts.items[i];
    printer_write(printer, " ");
    write_inner(printer, field, in_arm,
                field->kind == PATTERN_CONS || is_applied(field) ||
                    (field->kind == PATTERN_INTEGER && *field->integer == '-'));
  }
}

static void write_parts(Printer *printer, const Pattern *pattern) {
  const bool is_tuple = pattern->kind == PATTERN_TUPLE;
  printer_open_elements(printer, is_tuple);
  VECTOR_EACH (i, &pattern->parts) {
    if (i > 0)
      printer_write(printer, ", ");
    write_pattern(printer, pattern->parts.items[i], false);
  }
  printer_close_elements(printer, is_tuple, pattern->parts.count);
}

// `in_arm` is for the parts of an arm's pattern that are in no brackets.
static void write_pattern(Printer *printer, const Pattern *pattern, bool in_arm) {
  switch (pattern->kind) {
  case PATTERN_NAME:
    write_binder(printer, pattern->binder, in_arm);
    break;
  case PATTERN_WILDCARD:
    printer_write(printer, "_");
    break;
  case PATTERN_INTEGER:
    printer_write(printer, pattern->integer);
    break;
  case PATTERN_BOOLEAN:
    printer_write(printer, pattern->boolean ? "true" : "false");
    break;
  case PATTERN_STRING:
    printer_string(printer, pattern->string);
    break;
  case PATTERN_CONSTRUCTOR:
    write_constructor(printer, pattern, in_arm);
    break;
  case PATTERN_CONS:
    write_cons(printer, pattern, in_arm);
    break;
  case PATTERN_TUPLE:
  case PATTERN_LIST:
    write_parts(printer, pattern);
    break;
  }
}

void printer_pattern(Printer *printer, const Pattern *pattern) {
  write_pattern(printer, pattern, false);
}

void printer_arm_pattern(Printer *printer, const Pattern *pattern) {
  write_pattern(printer, pattern, true);
}
