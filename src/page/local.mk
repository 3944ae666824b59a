libcompiler_a_SOURCES += \
  src/page/page.c src/page/page.h \
  src/page/parts.c src/page/parts.h \
  src/page/template.h

page_assets = \
  src/page/page.html \
  src/page/page.css \
  src/page/colors.js \
  src/page/details.js \
  src/page/keys.js \
  src/page/levels.js \
  src/page/main.js \
  src/page/model.js \
  src/page/pane.js \
  src/page/spotlight.js \
  src/page/stretch.js

nodist_libcompiler_a_SOURCES = src/page/template.c
CLEANFILES += src/page/template.c
EXTRA_DIST += $(page_assets) src/page/embed.awk src/page/biome.json

src/page/template.c: src/page/embed.awk $(page_assets)
	$(AM_V_GEN)$(MKDIR_P) src/page && \
	  $(AWK) -v folder='$(srcdir)/src/page' -f '$(srcdir)/src/page/embed.awk' \
	    '$(srcdir)/src/page/page.html' >$@.new && mv $@.new $@
