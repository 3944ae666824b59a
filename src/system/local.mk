libcompiler_a_SOURCES += \
  src/system/environment.c src/system/environment.h \
  src/system/executable.c src/system/executable.h \
  src/system/file.c src/system/file.h \
  src/system/interrupts.c src/system/interrupts.h \
  src/system/output.c src/system/output.h \
  src/system/path.c src/system/path.h \
  src/system/process.c src/system/process.h \
  src/system/progress.c src/system/progress.h \
  src/system/source_file.c src/system/source_file.h \
  src/system/stack.c src/system/stack.h \
  src/system/status.c src/system/status.h \
  src/system/words.c src/system/words.h
