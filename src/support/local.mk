libcompiler_a_SOURCES += \
  src/support/arena.c src/support/arena.h \
  src/support/diagnostic.c src/support/diagnostic.h \
  src/support/diagnostic_source.c \
  src/support/encoding.c src/support/encoding.h \
  src/support/graph.c src/support/graph.h \
  src/support/jsonify.c src/support/jsonify.h \
  src/support/listing.c src/support/listing.h \
  src/support/map.c src/support/map.h \
  src/support/name.c src/support/name.h \
  src/support/set.c src/support/set.h \
  src/support/source.c src/support/source.h \
  src/support/suggestion.c src/support/suggestion.h \
  src/support/table.c src/support/table.h \
  src/support/text.c src/support/text.h \
  src/support/vector.c src/support/vector.h
