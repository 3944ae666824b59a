// Types as they are written. After a name they have no blanks outside brackets, as in `f:int->int`.
#include "syntax/printer.h"

static void write_parts(Printer *printer, const Annotation *type) {
  const bool is_tuple = type->kind == ANNOTATION_TUPLE;
  printer_open_elements(printer, is_tuple);
  VECTOR_EACH (i, &type->parts) {
    printer_write(printer, i > 0 ? ", " : "");
    printer_type(printer, type->parts.items[i], TYPE_PLACE_ANY);
  }
  printer_close_elements(printer, is_tuple, type->parts.count);
}

static void write_function(Printer *printer, const Annotation *type, TypePlace place) {
  const Annotation *parameter = type->parts.items[0];
  const bool is_bare = place == TYPE_PLACE_ANY && parameter->kind != ANNOTATION_FUNCTION;
  printer_type(printer, parameter, is_bare ? TYPE_PLACE_ANY : TYPE_PLACE_FIELD);
  printer_write(printer, "->");
  printer_type(printer, type->parts.items[1], place);
}

void printer_fields(Printer *printer, Annotations fields) {
  VECTOR_EACH (i, &fields) {
    printer_write(printer, " ");
    printer_type(printer, fields.items[i], TYPE_PLACE_FIELD);
  }
}

void printer_type(Printer *printer, const Annotation *type, TypePlace place) {
  const bool is_function = type->kind == ANNOTATION_FUNCTION;
  const bool is_applied = type->name != NULL && type->parts.count > 0;
  const bool bracketed =
      (is_function && place == TYPE_PLACE_FIELD) || (is_applied && place != TYPE_PLACE_ANY);
  printer_open(printer, type, bracketed);
  if (is_function) {
    write_function(printer, type, bracketed ? TYPE_PLACE_ANY : place);
  } else if (type->name == NULL) {
    write_parts(printer, type);
  } else {
    printer_write(printer, type->name->text);
    printer_fields(printer, type->parts);
  }
  printer_close(printer, false, bracketed);
}
