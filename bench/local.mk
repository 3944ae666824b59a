# `make bench` races other compilers, and `make scale` compiles very large programs.
# Neither is part of `make check`: they take minutes, and their figures need a quiet machine.
bench_lists = $(addprefix $(srcdir)/bench/,eager.list more.list lazy.list imp.list)

.PHONY: bench scale
bench: all
	$(PYTHON) -B $(srcdir)/bench/race --lambdac ./lambdac --chart performance.svg $(bench_lists)

scale: all
	$(PYTHON) -B $(srcdir)/bench/scale --lambdac ./lambdac

CLEANFILES += performance.svg

# By its files: the folder's own name is the target above, which `make dist` would then run.
EXTRA_DIST += $(filter-out %/__pycache__,$(wildcard $(srcdir)/bench/*))
