# Automake runs Flex and Bison into the build folder, and puts what they make in the tarball.
# Of POSIX Yacc, which Autoconf asks Bison to be, Automake needs only the name of the output.
YACC = $(filter-out -y,@YACC@) -o y.tab.c
AM_YFLAGS = -Wall -Werror

libcompiler_a_SOURCES += \
  grammar/expression.y \
  grammar/imp.y \
  grammar/pure.y \
  grammar/scanner.l
