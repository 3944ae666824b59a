// Items. None starts a second line in column 1, so each reads back as one.
#include "syntax/printer.h"
#include "syntax/spelling.h"

static void write_data(Printer *printer, const DataType *type) {
  printer_write(printer, "data ");
  printer_write(printer, type->name->text);
  printer_fields(printer, type->parameters);
  VECTOR_EACH (i, &type->constructors) {
    printer_write(printer, i == 0 ? " = " : " | ");
    printer_write(printer, type->constructors.items[i]->binder->name->text);
    printer_fields(printer, type->constructors.items[i]->fields);
  }
}

static void write_import(Printer *printer, const Import *import) {
  printer_write(printer, "import ");
  if (import->is_path)
    printer_string(printer, import->name);
  else
    printer_write(printer, import->name.bytes);
}

// Whether it starts with a test that could be taken for a definition.
static bool starts_with_test(const Expression *expression) {
  for (; expression->kind == EXPRESSION_BINARY; expression = expression->binary.left)
    if (expression->binary.operation == OPERATOR_EQUAL)
      return true;
  return false;
}

static void write_expression(Printer *printer, const Expression *expression) {
  const bool bracketed = starts_with_test(expression);
  printer_write(printer, bracketed ? "(" : "");
  printer_expression(printer, expression, (Place){0});
  printer_write(printer, bracketed ? ")" : "");
}

static void write_step(Printer *printer, const WrittenStep *step) {
  printer_write(printer, step->is_mirrored ? "\n  <" : "\n  =");
  printer_write(printer, spelling_of_arrow(step->arrow));
  printer_write(printer, spelling_of_form(step->form));
  printer_write(printer, step->is_mirrored ? "= " : "> ");
  printer_expression(printer, step->term, (Place){0});
}

static void write_reduction(Printer *printer, const Reduction *reduction) {
  printer_write(printer, reduction->ends_normal ? "eval " : "conf ");
  printer_write(printer, reduction->name->text);
  printer_write(printer, " :\n  ");
  printer_expression(printer, reduction->first, (Place){0});
  VECTOR_EACH (i, &reduction->steps)
    write_step(printer, &reduction->steps.items[i]);
}

void printer_item(Printer *printer, const Item *item) {
  switch (item->kind) {
  case ITEM_EXPRESSION:
    write_expression(printer, item->term);
    break;
  case ITEM_DEFINITION:
    printer_definition(printer, &item->term->let.definitions.items[0]);
    break;
  case ITEM_LET:
    printer_expression(printer, item->term, (Place){0});
    break;
  case ITEM_DATA:
    write_data(printer, item->type);
    break;
  case ITEM_IMPORT:
    write_import(printer, &item->import);
    break;
  case ITEM_REDUCTION:
    write_reduction(printer, item->reduction);
    break;
  }
  printer_write(printer, item->has_end ? ";;\n" : "\n");
}
