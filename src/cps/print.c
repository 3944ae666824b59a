// Prints terms in the order that they run: a label's body comes after its scope, and the code
// after a call stays at the call's depth.
#include "cps/print.h"

#include "syntax/print.h"

#include <inttypes.h>
#include <string.h>

void print_ir_text(IrPrinter *printer, const char *text) {
  text_append(&printer->listing->text, text);
}

void print_ir_atom(IrPrinter *printer, const Atom *atom, bool binds) {
  if (atom->sort == ATOM_VARIABLE)
    namer_write_variable(&printer->namer, printer->listing, atom, binds);
  else if (atom->sort == ATOM_SMALL)
    text_format(&printer->listing->text, "%" PRId64, atom->small);
  else if (atom->sort == ATOM_LARGE)
    print_ir_text(printer, atom->digits);
  else if (atom->sort == ATOM_CONSTANT)
    print_ir_atom(printer, atom->variant->name, false);
  else if (atom->sort == ATOM_STRING)
    print_expression(&printer->listing->text, &(PrintOptions){0},
                     &(Expression){EXPRESSION_STRING, .string = *atom->string});
  else if (kinds_within(atom->kinds, KINDS_BOOLEAN))
    print_ir_text(printer, atom->kinds == KIND_TRUE ? "true" : "false");
  else
    print_ir_text(printer, atom->kinds == KIND_NIL ? "[]" : "()");
}

void print_ir_atoms(IrPrinter *printer, const char *brackets, Atoms atoms, bool binds) {
  text_append_bytes(&printer->listing->text, brackets, 1);
  VECTOR_EACH (i, &atoms) {
    print_ir_text(printer, i > 0 ? ", " : "");
    print_ir_atom(printer, atoms.items[i], binds);
  }
  print_ir_text(printer, brackets + 1);
}

void print_ir_operation(IrPrinter *printer, Operation operation, Atoms operands) {
  const PrimitiveInfo *info = primitive_info(operation.primitive);
  Text *text = &printer->listing->text;
  print_ir_text(printer, info->name);
  if (operation.variant != NULL) {
    print_ir_text(printer, "[");
    print_ir_atom(printer, operation.variant->name, false);
    print_ir_text(printer, "]");
  } else if (strstr(info->code, "$w") != NULL) {
    text_format(text, "[%zu]", operation.width);
  }
  if (strstr(info->code, "$i") != NULL)
    text_format(text, "[%zu]", operation.index);
  if (operation.primitive == PRIMITIVE_FREE_NAME)
    text_format(text, "[%s]", operation.text);
  print_ir_atoms(printer, "()", operands, false);
}

void print_ir_heading(IrPrinter *printer, const Function *function, size_t depth) {
  static const char *const sorts[] = {
      [FUNCTION_LAMBDA] = "fun ", [FUNCTION_THUNK] = "delay ", [FUNCTION_RESUME] = "frame "};
  listing_line(printer->listing, depth, function->span);
  print_ir_text(printer, sorts[function->sort]);
  print_ir_atom(printer, function->variable, true);
  if (function->sort != FUNCTION_THUNK)
    print_ir_atoms(printer, "()", function->parameters, true);
}

static void print_function(IrPrinter *printer, const Function *function, size_t depth) {
  print_ir_heading(printer, function, depth);
  listing_open_function(printer->listing, NULL);
  print_ir_text(printer, " =");
  print_ir_term(printer, function->body, depth + 1);
}

static void print_label(IrPrinter *printer, Term *binding, size_t depth) {
  const Label *label = binding->label;
  print_ir_term(printer, binding->next, depth);
  listing_line(printer->listing, depth, binding->span);
  print_ir_text(printer, "cont ");
  namer_write_label(&printer->namer, printer->listing, label, true);
  print_ir_atoms(printer, "()", label->parameters, true);
  print_ir_text(printer, ":");
  print_ir_term(printer, label->body, depth + (binding->next->kind != TERM_CALL));
}

static void print_transfer(IrPrinter *printer, const Term *term) {
  const Atoms operands = term->operands;
  if (term->kind == TERM_CALL) {
    print_ir_atom(printer, operands.items[0], false);
    print_ir_atoms(printer, "()", ir_arguments(term), false);
    print_ir_text(printer, " -> ");
  }
  namer_write_label(&printer->namer, printer->listing, term->label, false);
  if (term->kind == TERM_JUMP)
    print_ir_atoms(printer, "()", operands, false);
}

static void print_if(IrPrinter *printer, Term *term, size_t depth) {
  print_ir_text(printer, "if ");
  print_ir_operation(printer, term->operation, term->operands);
  print_ir_term(printer, term->consequent, depth + 1);
  listing_line(printer->listing, depth, term->span);
  print_ir_text(printer, "else");
  print_ir_term(printer, term->alternative, depth + 1);
}

void print_ir_term(IrPrinter *printer, Term *term, size_t depth) {
  if (term->kind != TERM_FIX && term->kind != TERM_LABEL)
    listing_line(printer->listing, depth, term->span);
  switch (term->kind) {
  case TERM_LET:
    if (term->result != NULL) {
      print_ir_text(printer, "let ");
      print_ir_atom(printer, term->result, true);
      print_ir_text(printer, " = ");
    }
    print_ir_operation(printer, term->operation, term->operands);
    print_ir_term(printer, term->next, depth);
    break;
  case TERM_FIX:
    VECTOR_EACH (i, &term->functions)
      printer->print_definition(printer, term->functions.items[i], depth);
    print_ir_term(printer, term->next, depth);
    break;
  case TERM_LABEL:
    print_label(printer, term, depth);
    break;
  case TERM_IF:
    print_if(printer, term, depth);
    break;
  case TERM_FAULT:
    print_ir_operation(printer, term->operation, term->operands);
    break;
  default:
    print_transfer(printer, term);
  }
}

void print_ir(const Ir *ir, Listing *listing, Arena *scratch) {
  IrPrinter printer = {listing, namer_create(scratch, false), print_function, NULL};
  print_function(&printer, ir->main, 0);
  print_ir_text(&printer, "\n");
}
