# The tests. `./bootstrap check` runs them all, and `./bootstrap check tests/unit/x` just one.
# To add a test, write its file and add one line to a list below.

# Check suites. tests/unit/x.c defines `unit_register`: see tests/unit/harness.h.
unit_tests =
unit_tests += tests/unit/harness_test
unit_tests += tests/unit/path_test
unit_tests += tests/unit/words_test
unit_tests += tests/unit/suggestion_test
unit_tests += tests/unit/types_test
unit_tests += tests/unit/environment_test
unit_tests += tests/unit/source_test
unit_tests += tests/unit/frontend_test
unit_tests += tests/unit/print_test
unit_tests += tests/unit/round_trip_test
unit_tests += tests/unit/containers_test
unit_tests += tests/unit/integer_test
unit_tests += tests/unit/runtime_test
unit_tests += tests/unit/cgroup_test
unit_tests += tests/unit/stack_test
unit_tests += tests/unit/backend_test
unit_tests += tests/unit/passes_test
unit_tests += tests/unit/lower_test

# Whole programs with what they must print: see tests/conform.
case_files =
case_files += tests/cases/space.cases
case_files += tests/cases/space-exact.cases
case_files += tests/cases/normal-space.cases
case_files += tests/cases/eager.cases
case_files += tests/cases/normal.cases
case_files += tests/cases/pure.cases
case_files += tests/cases/imp.cases
case_files += tests/cases/programs.cases
case_files += tests/cases/items.cases
case_files += tests/cases/data.cases
case_files += tests/cases/library.cases
case_files += tests/cases/terms.cases
case_files += tests/cases/eval.cases
case_files += tests/cases/evaluators.cases
case_files += tests/cases/exercises.cases
case_files += tests/cases/course.cases
case_files += tests/cases/reductions.cases
case_files += tests/cases/types.cases
case_files += tests/cases/inference.cases
case_files += tests/cases/messages.cases
case_files += tests/cases/mistakes.cases
case_files += tests/cases/optimizer.cases
case_files += tests/cases/streams.cases

# Python unittest scripts, for what needs processes and files: see tests/system/harness.py.
system_tests =
system_tests += tests/system/test_binary.py
system_tests += tests/system/test_bootstrap.py
system_tests += tests/system/test_c_compiler.py
system_tests += tests/system/test_collector.py
system_tests += tests/system/test_command_line.py
system_tests += tests/system/test_conform.py
system_tests += tests/system/test_docs.py
system_tests += tests/system/test_editor_words.py
system_tests += tests/system/test_emitted_c.py
system_tests += tests/system/test_examples.py
system_tests += tests/system/test_faults.py
system_tests += tests/system/test_files.py
system_tests += tests/system/test_gdb.py
system_tests += tests/system/test_imports.py
system_tests += tests/system/test_install.py
system_tests += tests/system/test_interface1.py
system_tests += tests/system/test_large_builds.py
system_tests += tests/system/test_lsp.py
system_tests += tests/system/test_manuals.py
system_tests += tests/system/test_memory.py
system_tests += tests/system/test_neovim.py
system_tests += tests/system/test_outputs.py
system_tests += tests/system/test_page.py
system_tests += tests/system/test_page_in_browser.py
system_tests += tests/system/test_programs.py
system_tests += tests/system/test_repl.py
system_tests += tests/system/test_source_text.py
system_tests += tests/system/test_streams.py
system_tests += tests/system/test_terms.py
system_tests += tests/system/test_traces.py
system_tests += tests/system/test_views.py
system_tests += tests/system/test_vim.py
EXTRA_DIST += tests/system/highlights.py tests/system/mock_server.py

# This test needs npm and the network, so only `.ci/run editors` runs it.
EXTRA_DIST += tests/system/test_vscode.py

# Random programs, which must behave alike however they are run: see differential.py.
random_test = tests/random/differential.py
random_modules = tests/random/compare.py tests/random/data.py tests/random/eager_dialect.py \
  tests/random/functional.py tests/random/generate.py tests/random/grammar.py \
  tests/random/imp_dialect.py tests/random/integers.py tests/random/normal_dialect.py \
  tests/random/pure_dialect.py tests/random/shapes.py tests/random/shrink.py tests/random/sorts.py \
  tests/random/machine_dialect.py tests/random/views.py
EXTRA_DIST += $(random_test) $(random_modules)

# What several suites share.
check_LIBRARIES = libharness.a
libharness_a_SOURCES = tests/unit/harness.c tests/unit/harness.h
libharness_a_SOURCES += tests/unit/compile.c tests/unit/compile.h
libharness_a_SOURCES += tests/unit/reading.c tests/unit/reading.h

check_PROGRAMS = $(unit_tests)
LDADD = libharness.a libcompiler.a $(hosted_runtime) $(CHECK_LIBS)
AM_CPPFLAGS += $(CHECK_CFLAGS)

TESTS = $(random_test) $(unit_tests) $(case_files) $(system_tests)
TEST_EXTENSIONS = .cases .py
CASES_LOG_COMPILER = $(PYTHON) $(srcdir)/tests/conform
PY_LOG_COMPILER = $(PYTHON)
AM_TESTS_ENVIRONMENT = export LAMBDAC="$$PWD/lambdac" PYTHONDONTWRITEBYTECODE=1;
if SANITIZED
# A sanitizer's own exit status is 1, which would pass for a refusal.
AM_TESTS_ENVIRONMENT += export LAMBDAC_SANITIZED=1 ASAN_OPTIONS=exitcode=99 \
  LSAN_OPTIONS=suppressions='$(abs_srcdir)/tests/leaks.supp':print_suppressions=0 \
  UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1:exitcode=99;
endif

EXTRA_DIST += tests/interface1 tests/system/browser.py tests/system/measure_page.py
EXTRA_DIST += tests/system/terminal.py tests/leaks.supp
EXTRA_DIST += tests/system/editor.py tests/system/neovim.lua
EXTRA_DIST += tests/conform tests/system/harness.py $(case_files) $(system_tests)

$(libharness_a_OBJECTS) $(unit_tests:=.$(OBJEXT)): | test-packages
.PHONY: test-packages
test-packages:
	@test -z '$(MISSING_FOR_TESTS)' || \
	  { echo 'install $(MISSING_FOR_TESTS), and configure again' >&2; exit 1; }
