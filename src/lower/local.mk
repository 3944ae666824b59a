libcompiler_a_SOURCES += \
  src/lower/build.c \
  src/lower/check.c \
  src/lower/cycle.c \
  src/lower/declare.c \
  src/lower/live.c \
  src/lower/lower.c src/lower/lower.h \
  src/lower/lowerer.h \
  src/lower/nest.c \
  src/lower/print.c \
  src/lower/query.c \
  src/lower/reach.c \
  src/lower/recursion.c \
  src/lower/room.c \
  src/lower/roots.c \
  src/lower/step.c \
  src/lower/style.c \
  src/lower/variables.c \
  src/lower/versions.c
