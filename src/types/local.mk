libcompiler_a_SOURCES += \
  src/types/definition.c \
  src/types/infer.c src/types/infer.h \
  src/types/pattern.c \
  src/types/projection.c \
  src/types/record.h \
  src/types/record_derivation.c \
  src/types/record_equations.c \
  src/types/scheme.c src/types/scheme.h \
  src/types/show.c src/types/show.h \
  src/types/signature.c src/types/signature.h \
  src/types/type.c src/types/type.h \
  src/types/types.c src/types/types.h \
  src/types/types_show.c \
  src/types/unify.c src/types/unify.h
