# `make fuzz FUZZ_DIALECT=imp FUZZ_SECONDS=60` fuzzes the front end; it needs clang and libFuzzer.
# FUZZ_DIALECT=blc is for binary terms. The corpus and any finds are kept in tests/fuzz/ of the
# build folder.
FUZZ_CC = clang
FUZZ_DIALECT = eager
FUZZ_SECONDS = 600

fuzzed_sources = tests/fuzz/frontend_fuzz.c \
  $(filter src/support/% src/system/% src/syntax/% src/parse/% src/resolve/%,\
    $(libcompiler_a_SOURCES)) \
  $(addsuffix .c,$(basename $(filter grammar/%,$(libcompiler_a_SOURCES))))

tests/fuzz/frontend_fuzz: $(fuzzed_sources) lambdac
	$(AM_V_CCLD)$(MKDIR_P) $(@D) && $(FUZZ_CC) $(AM_CPPFLAGS) $(CPPFLAGS) -O1 -g \
	  -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
	  -o $@ $(filter %.c,$^) liblambda.a $(LDFLAGS) $(LIBS)

.PHONY: fuzz
fuzz: tests/fuzz/frontend_fuzz
	$(MKDIR_P) tests/fuzz/$(FUZZ_DIALECT)
	FUZZ_DIALECT=$(FUZZ_DIALECT) $< -max_total_time=$(FUZZ_SECONDS) -max_len=2048 -timeout=20 \
	  -dict=$(srcdir)/tests/fuzz/tokens.dict -artifact_prefix=tests/fuzz/$(FUZZ_DIALECT)- \
	  -print_final_stats=1 tests/fuzz/$(FUZZ_DIALECT) $(srcdir)/examples

EXTRA_DIST += tests/fuzz/frontend_fuzz.c tests/fuzz/tokens.dict
CLEANFILES += tests/fuzz/frontend_fuzz
