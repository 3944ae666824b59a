// The IR as text.
#ifndef CPS_PRINT_H
#define CPS_PRINT_H

#include "cps/namer.h"

typedef struct IrPrinter IrPrinter;

struct IrPrinter {
  Listing *listing;
  Namer namer;
  // Prints what stands for a function where its `fix` is.
  void (*print_definition)(IrPrinter *printer, const Function *function, size_t depth);
  void *context;
};

// Needs a census.
void print_ir(const Ir *ir, Listing *listing, Arena *scratch);

// The parts, for a printer of a later stage.
void print_ir_text(IrPrinter *printer, const char *text);
void print_ir_atom(IrPrinter *printer, const Atom *atom, bool binds);
void print_ir_operation(IrPrinter *printer, Operation operation, Atoms operands);
void print_ir_atoms(IrPrinter *printer, const char *brackets, Atoms atoms, bool binds);
void print_ir_heading(IrPrinter *printer, const Function *function, size_t depth);
void print_ir_term(IrPrinter *printer, Term *term, size_t depth);

#endif
