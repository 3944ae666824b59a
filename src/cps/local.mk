libcompiler_a_SOURCES += \
  src/cps/builder.c src/cps/builder.h \
  src/cps/c_name.c src/cps/c_name.h \
  src/cps/census.c \
  src/cps/check.c src/cps/check.h \
  src/cps/convert.c src/cps/convert.h \
  src/cps/convert_binding.c \
  src/cps/convert_call.c \
  src/cps/convert_command.c \
  src/cps/convert_debug.c \
  src/cps/convert_match.c \
  src/cps/convert_operator.c \
  src/cps/convert_pattern.c \
  src/cps/convert_predefined.c \
  src/cps/convert_program.c \
  src/cps/converter.h \
  src/cps/edit.c src/cps/edit.h \
  src/cps/ir.c src/cps/ir.h \
  src/cps/kinds.h \
  src/cps/namer.c src/cps/namer.h \
  src/cps/primitive.c src/cps/primitive.h \
  src/cps/print.c src/cps/print.h \
  src/cps/query.c \
  src/cps/retention.c src/cps/retention.h \
  src/cps/walk.c
