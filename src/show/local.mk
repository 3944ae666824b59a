libcompiler_a_SOURCES += \
  src/show/derivation.c src/show/derivation.h \
  src/show/fit.c src/show/fit.h \
  src/show/latex.c src/show/latex.h \
  src/show/latex_tree.c \
  src/show/plain.c src/show/plain.h \
  src/show/sheet.c src/show/sheet.h \
  src/show/trace.c src/show/trace.h
