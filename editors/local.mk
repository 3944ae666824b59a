# Support for editors. It is put together in the build folder's vim/ and vscode/.

word_sources = grammar/scanner.l src/parse/token.h src/resolve/mod.c src/resolve/predefined.c \
  src/syntax/spelling.c

vim/words.txt: editors/words.awk $(word_sources)
	$(AM_V_GEN)$(MKDIR_P) $(@D) && LC_ALL=C $(AWK) -f $^ >$@.new && mv $@.new $@

vim_files = \
  vim/autoload/lambdac.vim \
  vim/ftdetect/lambdac.vim \
  vim/ftplugin/lambdac.lua \
  vim/ftplugin/lambdac.vim \
  vim/lua/lambdac.lua \
  vim/plugin/lambdac.vim \
  vim/syntax/lambdac.vim

vscode_files = \
  vscode/README.md \
  vscode/extension.js \
  vscode/grammar-imp.json \
  vscode/grammar-pure.json \
  vscode/language-configuration.json

$(vim_files) $(vscode_files): %: editors/%
	@$(MKDIR_P) $(@D)
	@cat $< >$@

nobase_pkgdata_DATA = $(vim_files) vim/words.txt
vim_folders = $(sort $(dir $(vim_files))) vim

vscode/grammar.json: editors/vscode/fill.awk vim/words.txt editors/vscode/grammar.json
	$(AM_V_GEN)$(MKDIR_P) $(@D) && LC_ALL=C $(AWK) -f $^ >$@.new && mv $@.new $@

vscode/package.json: editors/vscode/package.json configure.ac
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(fill_in) $< >$@

noinst_DATA = $(vscode_files) vscode/grammar.json vscode/package.json

# Only `make vsix` needs npm and the network.
vscode/installed: vscode/package.json
	cd vscode && npm install --no-package-lock --no-audit --no-fund --ignore-scripts \
	  --include=dev --omit=optional --loglevel=error
	@touch $@

vsix_file = $(PACKAGE)-$(VERSION).vsix
$(vsix_file): $(noinst_DATA) vscode/installed
	cd vscode && node_modules/.bin/vsce package --allow-missing-repository --skip-license \
	  --out ../$@

.PHONY: vsix
vsix: $(vsix_file)

CLEANFILES += $(nobase_pkgdata_DATA) $(noinst_DATA) vscode/installed $(vsix_file)
clean-local:
	rm -rf vscode/node_modules

EXTRA_DIST += $(addprefix editors/,$(vim_files) $(vscode_files))
EXTRA_DIST += editors/.luacheckrc editors/biome.json editors/words.awk
EXTRA_DIST += editors/vscode/fill.awk editors/vscode/grammar.json editors/vscode/package.json
EXTRA_DIST += editors/vscode/test/host.js editors/vscode/test/scopes.js
