libcompiler_a_SOURCES += \
  src/exercise/check.c src/exercise/check.h \
  src/exercise/check_names.c \
  src/exercise/expand.c src/exercise/expand.h \
  src/exercise/judge.c src/exercise/judge.h \
  src/exercise/reach.c src/exercise/reach.h
