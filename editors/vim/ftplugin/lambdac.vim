" Comments, names and `:make` in a buffer of lambdac's.
if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal comments=s1:/*,mb:*,ex:*/,://,:-- commentstring=//\ %s
setlocal formatoptions-=t formatoptions+=croql
setlocal iskeyword+=39,$ suffixesadd=.lam

" `:make` builds the file, and `:make type` or `:make check` runs that command on it.
let &l:makeprg = shellescape(expand(get(g:, 'lambdac_path', 'lambdac')), 1) . ' $* %:S'
let &l:errorformat = '%-G %#%\d%# |%.%#,%f:%l:%v: %trror: %m,%f:%l:%v: %tarning: %m,'
let &l:errorformat .= '%f:%l:%v: %tote: %m,%f:%l:%v: %m'

augroup lambdac_dialect
  autocmd! * <buffer>
  autocmd InsertLeave,TextChanged <buffer> call lambdac#follow_dialect()
augroup END

let b:undo_ftplugin = 'setlocal comments< commentstring< formatoptions< iskeyword< suffixesadd<'
let b:undo_ftplugin .= ' makeprg= errorformat= | execute "autocmd! lambdac_dialect * <buffer>"'
