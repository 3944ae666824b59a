libcompiler_a_SOURCES += \
  src/nameless/cut.c src/nameless/cut.h \
  src/nameless/digits.c src/nameless/digits.h \
  src/nameless/graph.c src/nameless/graph.h \
  src/nameless/store.c src/nameless/store.h
