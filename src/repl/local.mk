libcompiler_a_SOURCES += \
  src/repl/browse.c src/repl/browse.h \
  src/repl/command.c src/repl/command.h \
  src/repl/completion.c src/repl/completion.h \
  src/repl/console.c src/repl/console.h \
  src/repl/input.c src/repl/input.h \
  src/repl/it.c src/repl/it.h \
  src/repl/line_editor.c src/repl/line_editor.h \
  src/repl/load.c src/repl/load.h \
  src/repl/repl.c src/repl/repl.h \
  src/repl/session.c src/repl/session.h \
  src/repl/session_enclose.c \
  src/repl/session_run.c \
  src/repl/state.c src/repl/state.h \
  src/repl/stepper.c src/repl/stepper.h \
  src/repl/stepper_redex.c \
  src/repl/stepper_trace.c \
  src/repl/view.c src/repl/view.h
