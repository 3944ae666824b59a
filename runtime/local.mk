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
  runtime/limits.c \
  runtime/normalize.c \
  runtime/numeral.c \
  runtime/output.c \
  runtime/print.c \
  runtime/program.c \
  runtime/seldom.c \
  runtime/stack.c

pkginclude_HEADERS = runtime/lambda.h
partsdir = $(pkgincludedir)/lambda
parts_HEADERS = \
  runtime/lambda/check.h \
  runtime/lambda/compiler.h \
  runtime/lambda/data.h \
  runtime/lambda/fault.h \
  runtime/lambda/frame.h \
  runtime/lambda/function.h \
  runtime/lambda/heap.h \
  runtime/lambda/integer.h \
  runtime/lambda/io.h \
  runtime/lambda/program.h \
  runtime/lambda/term.h \
  runtime/lambda/thunk.h \
  runtime/lambda/value.h
