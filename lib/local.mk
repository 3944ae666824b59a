# The library: modules that programs import.

dist_pkgdata_DATA = lib/dict.lam lib/list.lam lib/text.lam
puredir = $(pkgdatadir)/pure
dist_pure_DATA = lib/pure/church.lam

# With these beside it, lambdac finds them in the build tree.
copied_modules = $(patsubst data/%,modules/%, \
  $(patsubst lib/%,modules/%,$(dist_pkgdata_DATA) $(dist_pure_DATA)))
modules/%.lam: lib/%.lam
	@$(MKDIR_P) $(@D)
	@cat $< >$@

CLEANFILES += $(copied_modules)
