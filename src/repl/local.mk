libcompiler_a_SOURCES += \
  src/repl/command.c src/repl/command.h \
  src/repl/console.c src/repl/console.h \
  src/repl/load.c src/repl/load.h \
  src/repl/repl.c src/repl/repl.h \
  src/repl/session.c src/repl/session.h
