libcompiler_a_SOURCES += \
  src/opt/effects.c \
  src/opt/effects.h \
  src/opt/flow.c \
  src/opt/flow.h \
  src/opt/passes.c \
  src/opt/passes.h \
  src/opt/promote.c
