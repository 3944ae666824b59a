libcompiler_a_SOURCES += \
  src/syntax/ast.h \
  src/syntax/binders.c src/syntax/binders.h \
  src/syntax/core.c src/syntax/core.h \
  src/syntax/equal.c src/syntax/equal.h \
  src/syntax/free.c src/syntax/free.h \
  src/syntax/node.c src/syntax/node.h \
  src/syntax/print.c src/syntax/print.h \
  src/syntax/print_command.c \
  src/syntax/print_expression.c \
  src/syntax/print_item.c \
  src/syntax/print_pattern.c \
  src/syntax/print_type.c \
  src/syntax/printer.c src/syntax/printer.h \
  src/syntax/prune.c src/syntax/prune.h \
  src/syntax/rename.c src/syntax/rename.h \
  src/syntax/scopes.c src/syntax/scopes.h \
  src/syntax/spelling.c src/syntax/spelling.h \
  src/syntax/substitute.c src/syntax/substitute.h \
  src/syntax/tree.c src/syntax/tree.h \
  src/syntax/tree_call.c \
  src/syntax/tree_item.c \
  src/syntax/tree_query.c \
  src/syntax/tree_walk.c
