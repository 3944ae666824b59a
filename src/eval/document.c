// Needs the runtime's output; leaves it diverted for as long as a LaTeX document is open.
#include "eval/document.h"

#include "lambda.h"

static bool is_full(const Sheet *sheet) {
  return sheet->text.length + sheet->line.length > (size_t)DERIVATION_LIMIT_IN_MIB << 20;
}

static void divert(void *sheet, const char *bytes, size_t length) {
  if (is_full(sheet))
    return;
  sheet_write(sheet, bytes, length);
  if (is_full(sheet))
    lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE,
              "the document is larger than the limit of %d MiB; --steps=N shows how it starts",
              DERIVATION_LIMIT_IN_MIB);
}

void document_open(Sheet *sheet, Layout layout) {
  *sheet = sheet_start(arena_create(), layout);
  if (layout.is_latex)
    lam_diversion = (LamDiversion){divert, sheet};
}

void document_flush(Sheet *sheet) {
  const size_t length = sheet->text.length;
  sheet->text.length = 0;
  lam_write(sheet->text.bytes, length);
}

void document_close(Sheet *sheet) {
  if (lam_diversion.context != sheet)
    return;
  lam_diversion = (LamDiversion){0};
  sheet_finish(sheet);
  document_flush(sheet);
}
