libcompiler_a_SOURCES += \
  src/eval/apply.c src/eval/apply.h \
  src/eval/arguments.c src/eval/arguments.h \
  src/eval/blame.c src/eval/blame.h \
  src/eval/document.c src/eval/document.h \
  src/eval/environment.c src/eval/environment.h \
  src/eval/eval.h \
  src/eval/evaluator.c src/eval/evaluator.h \
  src/eval/fault.c src/eval/fault.h \
  src/eval/force.c src/eval/force.h \
  src/eval/form.c src/eval/form.h \
  src/eval/globals.c src/eval/globals.h \
  src/eval/imp.c src/eval/imp.h \
  src/eval/imp_show.c \
  src/eval/job.c src/eval/job.h \
  src/eval/k.c src/eval/k.h \
  src/eval/k_load.c \
  src/eval/k_show.c \
  src/eval/levels.c src/eval/levels.h \
  src/eval/machine.c src/eval/machine.h \
  src/eval/machine_move.c src/eval/machine_move.h \
  src/eval/monitor.c src/eval/monitor.h \
  src/eval/names.c src/eval/names.h \
  src/eval/normalize.c src/eval/normalize.h \
  src/eval/observe.c src/eval/observe.h \
  src/eval/operator.c src/eval/operator.h \
  src/eval/pairs.c src/eval/pairs.h \
  src/eval/pattern.c src/eval/pattern.h \
  src/eval/quote.c src/eval/quote.h \
  src/eval/quote_cell.c \
  src/eval/quote_term.c \
  src/eval/quote_value.c \
  src/eval/quoter.c src/eval/quoter.h \
  src/eval/recursion.c src/eval/recursion.h \
  src/eval/result.c src/eval/result.h \
  src/eval/rewrite.c src/eval/rewrite.h \
  src/eval/rules.c src/eval/rules.h \
  src/eval/site.h \
  src/eval/store.c src/eval/store.h \
  src/eval/term.c src/eval/term.h \
  src/eval/translate.c src/eval/translate.h \
  src/eval/value.c src/eval/value.h
