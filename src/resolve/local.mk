libcompiler_a_SOURCES += \
  src/resolve/coverage.c src/resolve/coverage.h \
  src/resolve/doubts.c src/resolve/doubts.h \
  src/resolve/foreign.c src/resolve/foreign.h \
  src/resolve/frontend.c src/resolve/frontend.h \
  src/resolve/frontend_scope.c \
  src/resolve/guess.c src/resolve/guess.h \
  src/resolve/import.c \
  src/resolve/letrec.c src/resolve/letrec.h \
  src/resolve/letters.c src/resolve/letters.h \
  src/resolve/library.c src/resolve/library.h \
  src/resolve/link.c src/resolve/link.h \
  src/resolve/mod.c src/resolve/mod.h \
  src/resolve/predefined.c src/resolve/predefined.h \
  src/resolve/reading.c src/resolve/reading.h \
  src/resolve/resolve.h \
  src/resolve/resolve_functional.c \
  src/resolve/resolve_imp.c \
  src/resolve/resolve_pattern.c \
  src/resolve/resolve_pure.c \
  src/resolve/resolve_type.c \
  src/resolve/run.c \
  src/resolve/scope.c src/resolve/scope.h \
  src/resolve/search.c src/resolve/search.h \
  src/resolve/unbound.c src/resolve/unbound.h \
  src/resolve/unset.c src/resolve/unset.h
