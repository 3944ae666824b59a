liblambda_a_SOURCES += \
  runtime/arguments.c \
  runtime/control.c \
  runtime/curry.c \
  runtime/data.c \
  runtime/fault.c \
  runtime/form.c \
  runtime/form.h \
  runtime/heap.c \
  runtime/input.c \
  runtime/integer.c \
  runtime/internal.h \
  runtime/lambda.h \
  runtime/limits.c \
  runtime/normalize.c \
  runtime/numeral.c \
  runtime/output.c \
  runtime/print.c \
  runtime/program.c \
  runtime/seldom.c \
  runtime/stack.c
