libcompiler_a_SOURCES += \
  src/syntax/ast.h \
  src/syntax/build.c src/syntax/build.h \
  src/syntax/character.c src/syntax/character.h \
  src/syntax/depth.c src/syntax/depth.h \
  src/syntax/directive.c src/syntax/directive.h \
  src/syntax/frontend.c src/syntax/frontend.h \
  src/syntax/grammar.h src/syntax/grammar.inc \
  src/syntax/layout.c src/syntax/layout.h \
  src/syntax/letrec.c src/syntax/letrec.h \
  src/syntax/misjoin.c src/syntax/misjoin.h \
  src/syntax/opener.c src/syntax/opener.h \
  src/syntax/parse.c src/syntax/parse.h \
  src/syntax/parser.c src/syntax/parser.h \
  src/syntax/predefined.c src/syntax/predefined.h \
  src/syntax/print.c src/syntax/print.h \
  src/syntax/print_command.c \
  src/syntax/print_expression.c \
  src/syntax/print_pattern.c \
  src/syntax/printer.c src/syntax/printer.h \
  src/syntax/refine.c src/syntax/refine.h \
  src/syntax/resolve.h \
  src/syntax/resolve_functional.c \
  src/syntax/resolve_imp.c \
  src/syntax/resolve_pure.c \
  src/syntax/scanner.h \
  src/syntax/scope.c src/syntax/scope.h \
  src/syntax/slip.c src/syntax/slip.h \
  src/syntax/spelling.c src/syntax/spelling.h \
  src/syntax/stream.c src/syntax/stream.h \
  src/syntax/syntax_error.c src/syntax/syntax_error.h \
  src/syntax/token.c src/syntax/token.h \
  src/syntax/tree.c src/syntax/tree.h \
  src/syntax/unbound.c src/syntax/unbound.h
