libcompiler_a_SOURCES += \
  src/closure/describe.c \
  src/closure/entries.c \
  src/closure/environments.c \
  src/closure/forces.c \
  src/closure/frames.c \
  src/closure/layout.c src/closure/layout.h \
  src/closure/nesting.c src/closure/nesting.h \
  src/closure/outline.c \
  src/closure/pieces.c \
  src/closure/steps.h \
  src/closure/tails.c
