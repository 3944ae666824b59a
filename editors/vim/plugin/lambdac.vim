" Detects lambdac's files even if this folder joined 'runtimepath' after `:filetype on`.
if exists('g:did_load_filetypes') && !exists('#filetypedetect#BufRead#*.lam')
  augroup filetypedetect
    runtime ftdetect/lambdac.vim
  augroup END
endif
