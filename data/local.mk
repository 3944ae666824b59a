# What is installed besides the compiler and its runtime.

EXTRA_DIST += data/lambdac.1.in data/lambdac.bash data/lambdac.pc.in

fill_in = $(SED) -e 's|@VERSION[@]|$(VERSION)|' -e 's|@prefix[@]|$(prefix)|' \
  -e 's|@libdir[@]|$(subst $(prefix)/,$${prefix}/,$(libdir))|' \
  -e 's|@pkgincludedir[@]|$(subst $(prefix)/,$${prefix}/,$(pkgincludedir))|' \
  -e 's|@library_paths[@]|$(library_paths)|'

# A program that is built with -g names this script, which lambdac looks for beside the modules.
dist_pkgdata_DATA += data/lambdac-gdb.py
modules/lambdac-gdb.py: data/lambdac-gdb.py
	@$(MKDIR_P) $(@D)
	@cat $< >$@

man1_MANS = lambdac.1
CLEANFILES += lambdac.1
lambdac.1: data/lambdac.1.in Makefile
	$(AM_V_GEN)$(fill_in) $< >$@

# lambdac.pc is made on the way in, because `make install` may be given another prefix.
pkgconfig_folder = $(DESTDIR)$(libdir)/pkgconfig
completion_folder = $(DESTDIR)$(datadir)/bash-completion/completions

install-data-local:
	$(MKDIR_P) '$(pkgconfig_folder)' '$(completion_folder)'
	$(fill_in) $(srcdir)/data/lambdac.pc.in >'$(pkgconfig_folder)/lambdac.pc'
	chmod 644 '$(pkgconfig_folder)/lambdac.pc'
	$(INSTALL_DATA) $(srcdir)/data/lambdac.bash '$(completion_folder)/lambdac'

uninstall-local:
	rm -f '$(pkgconfig_folder)/lambdac.pc' '$(completion_folder)/lambdac'

uninstall-hook:
	rmdir '$(DESTDIR)$(partsdir)' '$(DESTDIR)$(pkgincludedir)' \
	  $(foreach folder,$(vim_folders),'$(DESTDIR)$(pkgdatadir)/$(folder)') \
	  '$(DESTDIR)$(puredir)' '$(DESTDIR)$(pkgdatadir)' 2>/dev/null || true
