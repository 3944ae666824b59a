libcompiler_a_SOURCES += \
  src/codegen/allocation.c \
  src/codegen/backend.c \
  src/codegen/backend.h \
  src/codegen/data.c \
  src/codegen/emitter.h \
  src/codegen/function.c \
  src/codegen/small.c \
  src/codegen/statement.c \
  src/codegen/transfer.c \
  src/codegen/unit.c \
  src/codegen/words.c
