" The files that lambdac reads. Vim has other uses for .imp and .lc, which this overrides.
autocmd BufNewFile,BufRead *.lam,*.[iI][mM][pP],*.[lL][cC] setlocal filetype=lambdac
