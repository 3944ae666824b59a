AC_PREREQ([2.70])
AC_INIT([lambdac], [1.0.0])
AC_CONFIG_SRCDIR([runtime/lambda.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_REQUIRE_AUX_FILE([ylwrap])
dnl The makefiles are for GNU Make.
AM_INIT_AUTOMAKE([1.16 foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

dnl LAMBDAC_MISSING(WHAT, DEBIAN-PACKAGE)
AC_DEFUN([LAMBDAC_MISSING], [AC_MSG_ERROR([$1 is missing: on Debian, install $2])])

dnl LAMBDAC_LIBRARY(NAME, HEADER, FUNCTION, WHAT, DEBIAN-PACKAGE) adds the library to LIBS.
AC_DEFUN([LAMBDAC_LIBRARY],
  [AC_CHECK_HEADER([$2], [], [LAMBDAC_MISSING([$4], [$5])])
   AC_SEARCH_LIBS([$3], [$1], [], [LAMBDAC_MISSING([$4], [$5])])])

AC_PROG_CC
AC_PROG_RANLIB
AC_PROG_SED
AM_PROG_AR

dnl A release tarball holds what Flex and Bison generate, so only a checkout needs them.
AC_PROG_YACC
AC_PROG_LEX([noyywrap])
AS_IF([test ! -f "$srcdir/build-aux/release"],
  [AS_CASE([`$YACC --version 2>/dev/null | $SED -n '1s/.*Bison) //p'`],
     [''|[[12]].*|3.[[0-5]]|3.[[0-5]].*], [LAMBDAC_MISSING([Bison 3.6 or later], [bison])])
   AS_CASE([$LEX], [*flex*], [], [LAMBDAC_MISSING([Flex], [flex])])])

LAMBDAC_LIBRARY([gmp], [gmp.h], [__gmpz_roinit_n], [GMP], [libgmp-dev])
LAMBDAC_LIBRARY([gc], [gc/gc.h], [GC_set_min_bytes_allocd], [the Boehm collector 8], [libgc-dev])
LAMBDAC_LIBRARY([iconv], [iconv.h], [iconv_open], [iconv], [libc6-dev])
LAMBDAC_LIBRARY([unistring], [uninorm.h], [u8_normalize], [libunistring], [libunistring-dev])
LAMBDAC_LIBRARY([edit], [histedit.h], [el_init], [libedit], [libedit-dev])
LAMBDAC_LIBRARY([jansson], [jansson.h], [json_dump_callback], [Jansson], [libjansson-dev])

dnl Only the tests need these.
m4_ifndef([PKG_CHECK_MODULES], [m4_fatal([pkg-config is missing: on Debian, install pkgconf])])
missing_for_tests=
PKG_CHECK_MODULES([CHECK], [check >= 0.13], [], [missing_for_tests="check pkgconf"])
AC_CHECK_PROG([PYTHON], [python3], [python3])
AS_IF([test -z "$PYTHON"], [missing_for_tests="$missing_for_tests python3"])
AS_IF([test -n "$missing_for_tests"],
  [AC_MSG_NOTICE([the tests will not run: on Debian, they need $missing_for_tests])])
AC_SUBST([MISSING_FOR_TESTS], [$missing_for_tests])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [make compiler warnings errors])])

dnl Whether the runtime can have the layer that runtime/lambda/pinned.h describes.
AC_COMPILE_IFELSE(
  [AC_LANG_SOURCE([[#include "$srcdir/runtime/lambda/pinned.h"
                    void *next(void) { return lam_next; }]])],
  [pinned=yes], [pinned=no])
AM_CONDITIONAL([PINNED], [test "$pinned" = yes])

AM_CONDITIONAL([WERROR], [test "$enable_werror" = yes])

AS_CASE(["$CC $CFLAGS"], [*-fsanitize=*], [sanitized=yes], [sanitized=no])
AM_CONDITIONAL([SANITIZED], [test "$sanitized" = yes])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
