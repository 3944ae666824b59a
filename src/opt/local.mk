libcompiler_a_SOURCES += \
  src/opt/accumulate.c \
  src/opt/budget.c src/opt/budget.h \
  src/opt/cache.c \
  src/opt/callers.c \
  src/opt/cheapen.c \
  src/opt/contify.c \
  src/opt/copy.c src/opt/copy.h \
  src/opt/effects.c src/opt/effects.h \
  src/opt/facts.c \
  src/opt/flow.c src/opt/flow.h \
  src/opt/fold.c \
  src/opt/heat.c src/opt/heat.h \
  src/opt/holes.c src/opt/holes.h \
  src/opt/inline.c \
  src/opt/kinds.c \
  src/opt/knot.c \
  src/opt/level.h \
  src/opt/loop.c \
  src/opt/network.c src/opt/network.h \
  src/opt/parameters.c \
  src/opt/passes.c src/opt/passes.h \
  src/opt/peel.c \
  src/opt/promote.c \
  src/opt/raise.c \
  src/opt/rec.c \
  src/opt/recur.c \
  src/opt/replacements.c src/opt/replacements.h \
  src/opt/results.c \
  src/opt/returns.c src/opt/returns.h \
  src/opt/reuse.c \
  src/opt/runner.c src/opt/runner.h \
  src/opt/selectors.c \
  src/opt/shrink.c \
  src/opt/shrinker.h \
  src/opt/sink.c \
  src/opt/small.c \
  src/opt/sort.c \
  src/opt/specialize.c \
  src/opt/speculate.c \
  src/opt/strict.c \
  src/opt/thunks.c src/opt/thunks.h \
  src/opt/uncurry.c \
  src/opt/unfold.c src/opt/unfold.h \
  src/opt/unroll.c
