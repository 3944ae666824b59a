libcompiler_a_SOURCES += \
  src/resolve/frontend.c src/resolve/frontend.h \
  src/resolve/letrec.c src/resolve/letrec.h \
  src/resolve/predefined.c src/resolve/predefined.h \
  src/resolve/resolve.h \
  src/resolve/resolve_functional.c \
  src/resolve/resolve_imp.c \
  src/resolve/resolve_pure.c \
  src/resolve/scope.c src/resolve/scope.h \
  src/resolve/unbound.c src/resolve/unbound.h
