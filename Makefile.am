# The only makefile. Each folder's local.mk adds its files to the lists that start empty here.

AM_CPPFLAGS = -D_GNU_SOURCE -Isrc -I$(srcdir)/src -I$(srcdir)/runtime
AM_CFLAGS = -std=gnu11 -fno-strict-aliasing -Wall -Wextra -Wconversion -Wstrict-prototypes
if WERROR
AM_CFLAGS += -Werror
endif
ARFLAGS = cr

BUILT_SOURCES =
CLEANFILES =
MAINTAINERCLEANFILES =
EXTRA_DIST = bootstrap compile_flags.txt setup.cfg .clang-format .clang-tidy
EXTRA_DIST += docs examples

# The compiler is a library, so that the unit tests can link any part of it.
bin_PROGRAMS = lambdac
lambdac_SOURCES = src/driver/main.c
lambdac_LDADD = libcompiler.a $(hosted_runtime)
noinst_LIBRARIES = libcompiler.a
libcompiler_a_SOURCES =

# The runtime that built programs link. These flags come after CFLAGS, because its guarantees of
# space need optimised frames and tail calls, and because any C compiler must be able to link it.
lib_LIBRARIES = liblambda.a
liblambda_a_SOURCES =
runtime_flags = -O2 -foptimize-sibling-calls

# The runtime that lambdac and the unit tests link: under a sanitizer, an instrumented copy.
if SANITIZED
hosted_runtime = libsanitized.a
noinst_LIBRARIES += libsanitized.a
libsanitized_a_SOURCES = $(liblambda_a_SOURCES)
libsanitized_a_CFLAGS = $(AM_CFLAGS)
$(libsanitized_a_OBJECTS): override CFLAGS += $(runtime_flags)
else
hosted_runtime = liblambda.a
endif

# A tarball needs neither Flex nor Bison. This file tells configure and bootstrap so.
dist-hook:
	echo $(VERSION) >'$(distdir)/build-aux/release'
AM_DISTCHECK_CONFIGURE_FLAGS = LEX=: YACC=false

include runtime/local.mk
include grammar/local.mk
include src/support/local.mk
include src/system/local.mk
include src/syntax/local.mk
include src/parse/local.mk
include src/resolve/local.mk
include src/show/local.mk
include src/types/local.mk
include src/reduce/local.mk
include src/eval/local.mk
include src/exercise/local.mk
include src/nameless/local.mk
include src/cps/local.mk
include src/opt/local.mk
include src/closure/local.mk
include src/lower/local.mk
include src/codegen/local.mk
include src/page/local.mk
include src/repl/local.mk
include src/lsp/local.mk
include src/driver/local.mk
include lib/local.mk
include data/local.mk
include editors/local.mk
include bench/local.mk
include tests/local.mk
include tests/fuzz/local.mk
