libcompiler_a_SOURCES += \
  src/codegen/backend.c src/codegen/backend.h \
  src/codegen/callers.c \
  src/codegen/constructors.c \
  src/codegen/control.c \
  src/codegen/data.c \
  src/codegen/description.c \
  src/codegen/emitter.h \
  src/codegen/excerpts.c \
  src/codegen/function.c \
  src/codegen/origins.c \
  src/codegen/quotation.c \
  src/codegen/shown.c \
  src/codegen/split.c \
  src/codegen/statement.c \
  src/codegen/template.c \
  src/codegen/unit.c \
  src/codegen/words.c
