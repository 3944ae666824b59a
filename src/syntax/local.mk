libcompiler_a_SOURCES += \
  src/syntax/ast.h \
  src/syntax/print.c src/syntax/print.h \
  src/syntax/print_command.c \
  src/syntax/print_expression.c \
  src/syntax/print_item.c \
  src/syntax/print_pattern.c \
  src/syntax/print_type.c \
  src/syntax/printer.c src/syntax/printer.h \
  src/syntax/prune.c src/syntax/prune.h \
  src/syntax/spelling.c src/syntax/spelling.h \
  src/syntax/tree.c src/syntax/tree.h
