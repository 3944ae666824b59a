libcompiler_a_SOURCES += \
  src/driver/build.c src/driver/build.h \
  src/driver/cc.c src/driver/cc.h \
  src/driver/cc_command.c src/driver/cc_command.h \
  src/driver/command_line.c src/driver/command_line.h \
  src/driver/comparison.c src/driver/comparison.h \
  src/driver/destination.c src/driver/destination.h \
  src/driver/editor.c src/driver/editor.h \
  src/driver/emitters.c src/driver/emitters.h \
  src/driver/evaluate.c src/driver/evaluate.h \
  src/driver/fitness.c src/driver/fitness.h \
  src/driver/help.c src/driver/help.h \
  src/driver/installation.c src/driver/installation.h \
  src/driver/invocation.c src/driver/invocation.h \
  src/driver/load.c src/driver/load.h \
  src/driver/marking.c src/driver/marking.h \
  src/driver/options.c src/driver/options.h \
  src/driver/prompt.c src/driver/prompt.h \
  src/driver/setting.c src/driver/setting.h \
  src/driver/subcommands.c src/driver/subcommands.h \
  src/driver/substitution.c src/driver/substitution.h \
  src/driver/terms.c src/driver/terms.h \
  src/driver/typing.c src/driver/typing.h

# What the driver knows of this configuration. The library paths are there so that programs find
# the collector and GMP wherever configure did.
comma = ,
library_paths = $(filter -L% -Wl$(comma)-rpath%,$(LDFLAGS))
BUILT_SOURCES += src/driver/configuration.h
src/driver/configuration.h: Makefile
	@$(MKDIR_P) $(@D)
	@printf '#define CONFIGURED_%s "%s"\n' VERSION '$(VERSION)' BINDIR '$(bindir)' \
	  LIBDIR '$(libdir)' HEADERDIR '$(pkgincludedir)' MODULEDIR '$(pkgdatadir)' \
	  LIBRARY_PATHS '$(library_paths)' >$@

# With these beside it, lambdac works in the build tree.
copied_headers = $(patsubst runtime/%,include/%,$(pkginclude_HEADERS) $(parts_HEADERS))
EXTRA_lambdac_DEPENDENCIES = liblambda.a $(copied_headers) $(copied_modules)
include/%.h: runtime/%.h
	@$(MKDIR_P) $(@D)
	@cat $< >$@

CLEANFILES += src/driver/configuration.h $(copied_headers)
