libcompiler_a_SOURCES += \
  src/reduce/redex.c src/reduce/redex.h \
  src/reduce/reducer.c src/reduce/reducer.h
