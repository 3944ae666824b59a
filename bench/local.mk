# `make bench` races other compilers, `make cliffs` races other ways of writing each benchmark,
# `make scale` compiles very large programs, and `make latency` times the language server.
# None is part of `make check`: they take minutes, and their figures need a quiet machine.
rewritten_lists = $(addprefix $(srcdir)/bench/,eager.list more.list lazy.list imp.list)
bench_lists = $(rewritten_lists) $(srcdir)/bench/data.list

.PHONY: bench cliffs scale latency
bench: all
	$(PYTHON) -B $(srcdir)/bench/race --lambdac ./lambdac --chart performance.svg $(bench_lists)

cliffs: all
	$(PYTHON) -B $(srcdir)/bench/cliffs --lambdac ./lambdac $(rewritten_lists)

scale: all
	$(PYTHON) -B $(srcdir)/bench/scale --lambdac ./lambdac

latency: all
	$(PYTHON) -B $(srcdir)/bench/latency --lambdac ./lambdac

CLEANFILES += performance.svg

# By its files: the folder's own name is the target above, which `make dist` would then run.
# The folder `ways` is among them, and is copied whole.
EXTRA_DIST += $(filter-out %/__pycache__,$(wildcard $(srcdir)/bench/*))
