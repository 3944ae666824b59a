liblambda_a_SOURCES += $(layered_sources) \
  runtime/boehm.c \
  runtime/buffer.h \
  runtime/cgroup.c \
  runtime/collector/collector.h \
  runtime/collector/copy.c \
  runtime/collector/list.c \
  runtime/collector/old.c \
  runtime/collector/select.c \
  runtime/collector/young.c \
  runtime/debug.c \
  runtime/decode.c \
  runtime/describe.c \
  runtime/fault.c \
  runtime/form.c \
  runtime/form.h \
  runtime/guard.c \
  runtime/heap.c \
  runtime/input.c \
  runtime/internal.h \
  runtime/known.c \
  runtime/layered.h \
  runtime/limits.c \
  runtime/neutral.h \
  runtime/number.h \
  runtime/output.c \
  runtime/report.c \
  runtime/runaway.c \
  runtime/stack.c \
  runtime/stream.h \
  runtime/switch.c \
  runtime/unicode.c

# These are compiled again for each layer of lambda/layer.h, and all go into the one library.
layered_sources = \
  runtime/arguments.c \
  runtime/characters.c \
  runtime/control.c \
  runtime/curry.c \
  runtime/data.c \
  runtime/integer.c \
  runtime/neutral.c \
  runtime/normalize.c \
  runtime/numeral.c \
  runtime/print.c \
  runtime/program.c \
  runtime/read.c \
  runtime/stream_in.c \
  runtime/stream_out.c \
  runtime/string.c \
  runtime/structure.c \
  runtime/thunk.c

noinst_LIBRARIES += libyoung.a
libyoung_a_SOURCES = $(layered_sources) runtime/room.c runtime/stored.c
libyoung_a_CPPFLAGS = $(AM_CPPFLAGS) -DLAM_NURSERY -DLAM_UNPINNED
layer_objects = $(libyoung_a_OBJECTS)
liblambda_a_LIBADD = $(layer_objects)

pkginclude_HEADERS = runtime/lambda.h
partsdir = $(pkgincludedir)/lambda
parts_HEADERS = \
  runtime/lambda/callers.h \
  runtime/lambda/check.h \
  runtime/lambda/compact.h \
  runtime/lambda/compiler.h \
  runtime/lambda/constructor.h \
  runtime/lambda/data.h \
  runtime/lambda/debug.h \
  runtime/lambda/fault.h \
  runtime/lambda/frame.h \
  runtime/lambda/function.h \
  runtime/lambda/heap.h \
  runtime/lambda/integer.h \
  runtime/lambda/interface1.h \
  runtime/lambda/io.h \
  runtime/lambda/layer.h \
  runtime/lambda/memory.h \
  runtime/lambda/nursery.h \
  runtime/lambda/origin.h \
  runtime/lambda/program.h \
  runtime/lambda/stored.h \
  runtime/lambda/stream.h \
  runtime/lambda/string.h \
  runtime/lambda/structure.h \
  runtime/lambda/term.h \
  runtime/lambda/thunk.h \
  runtime/lambda/value.h

if PINNED
noinst_LIBRARIES += libpinned.a
libpinned_a_SOURCES = $(libyoung_a_SOURCES)
libpinned_a_CPPFLAGS = $(AM_CPPFLAGS) -DLAM_NURSERY
layer_objects += $(libpinned_a_OBJECTS)
parts_HEADERS += runtime/lambda/pinned.h
endif

$(liblambda_a_OBJECTS) $(layer_objects): \
  override CFLAGS += $(runtime_flags) -fno-lto -fno-sanitize=all
