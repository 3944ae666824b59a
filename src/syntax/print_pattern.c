// Patterns, and the names and types in them.
#include "syntax/printer.h"

static void write_type(Printer *printer, const Annotation *type, bool before_arrow) {
  if (type->kind != ANNOTATION_FUNCTION) {
    printer_write(printer, type->kind == ANNOTATION_INT ? "int" : "bool");
    return;
  }
  printer_open(printer, type, before_arrow);
  write_type(printer, type->parameter, true);
  printer_write(printer, "->");
  write_type(printer, type->result, false);
  printer_close(printer, false, before_arrow);
}

static void write_binder(Printer *printer, const Binder *binder, bool before_arrow) {
  printer_write(printer, binder->name->text);
  if (binder->annotation != NULL) {
    printer_write(printer, ":");
    write_type(printer, binder->annotation, before_arrow);
  }
}

void printer_binder(Printer *printer, const Binder *binder) {
  write_binder(printer, binder, false);
}

static void write_pattern(Printer *printer, const Pattern *pattern, bool in_arm);

static void write_cons(Printer *printer, const Pattern *cons, bool in_arm) {
  const Pattern *head = cons->parts.items[0];
  const bool bracketed = head->kind == PATTERN_CONS;
  printer_open(printer, head, bracketed);
  write_pattern(printer, head, in_arm && !bracketed);
  printer_close(printer, false, bracketed);
  printer_write(printer, " :: ");
  write_pattern(printer, cons->parts.items[1], in_arm);
}

static void write_parts(Printer *printer, const Pattern *pattern) {
  const bool is_tuple = pattern->kind == PATTERN_TUPLE;
  printer_write(printer, is_tuple ? "(" : "[");
  VECTOR_EACH (i, &pattern->parts) {
    if (i > 0)
      printer_write(printer, ", ");
    write_pattern(printer, pattern->parts.items[i], false);
  }
  if (is_tuple && pattern->parts.count == 1)
    printer_write(printer, ",");
  printer_write(printer, is_tuple ? ")" : "]");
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
