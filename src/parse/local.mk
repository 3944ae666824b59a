libcompiler_a_SOURCES += \
  src/parse/binary.c src/parse/binary.h \
  src/parse/build.c src/parse/build.h \
  src/parse/build_item.c \
  src/parse/build_pattern.c \
  src/parse/character.c src/parse/character.h \
  src/parse/depth.c src/parse/depth.h \
  src/parse/directive.c src/parse/directive.h \
  src/parse/grammar.h src/parse/grammar.inc \
  src/parse/habit.c src/parse/habit.h \
  src/parse/head.c src/parse/head.h \
  src/parse/items.c src/parse/items.h \
  src/parse/layout.c src/parse/layout.h \
  src/parse/literal.c src/parse/literal.h \
  src/parse/misjoin.c src/parse/misjoin.h \
  src/parse/opener.c src/parse/opener.h \
  src/parse/parse.c src/parse/parse.h \
  src/parse/parser.c src/parse/parser.h \
  src/parse/refine.c src/parse/refine.h \
  src/parse/scanner.h \
  src/parse/settings.h \
  src/parse/slip.c src/parse/slip.h \
  src/parse/stream.c src/parse/stream.h \
  src/parse/syntax_error.c src/parse/syntax_error.h \
  src/parse/token.c src/parse/token.h \
  src/parse/tokenize.c src/parse/tokenize.h \
  src/parse/unclosed.c src/parse/unclosed.h
