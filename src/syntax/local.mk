libcompiler_a_SOURCES += \
  src/syntax/ast.h \
  src/syntax/frontend.h \
  src/syntax/print.h \
  src/syntax/spelling.c src/syntax/spelling.h \
  src/syntax/tree.c src/syntax/tree.h
