" The dialect of the current buffer, and the words that it has.

let s:table = expand('<sfile>:p:h:h') . '/words.txt'
let s:header_lines = 500

" A run of blanks, or one of the comments that may come before `#lang`.
let s:filler = '^\%(\_s\+\|\%(//\|--\|#\%(lang\)\@!\)[^\n]*\|/\*.\{-}\*/\|{-.\{-}-}\)'

function! s:declared_dialect() abort
  let l:text = join(getline(1, s:header_lines), "\n")
  let l:start = 0
  while matchend(l:text, s:filler, l:start) > 0
    let l:start = matchend(l:text, s:filler, l:start)
  endwhile
  return matchstr(l:text, '\C^#lang\s\+\zs\w\+', l:start)
endfunction

" For each dialect, the members of each class.
function! s:read_table() abort
  let l:dialects = {}
  for l:line in readfile(s:table)
    let [l:dialect, l:class; l:members] = split(iconv(l:line, 'utf-8', &encoding), ' ')
    let l:dialects[l:dialect] = extend(get(l:dialects, l:dialect, {}), {l:class : l:members})
  endfor
  return l:dialects
endfunction

let s:dialects = s:read_table()

function! lambdac#dialect() abort
  let l:declared = s:declared_dialect()
  if has_key(s:dialects, l:declared)
    return l:declared
  endif
  return get({'imp': 'imp', 'lc': 'pure'}, tolower(expand('%:e')), 'eager')
endfunction

" A pattern for the members of a class, the longest first; or one that never matches.
function! lambdac#pattern(dialect, class) abort
  let l:members = reverse(sort(copy(get(s:dialects[a:dialect], a:class, []))))
  call map(l:members, 'escape(v:val, ''\'')')
  return empty(l:members) ? '\%(\)\@!' : '\%(\V' . join(l:members, '\|') . '\m\)'
endfunction

" Highlights the buffer afresh if an edit has changed its dialect.
function! lambdac#follow_dialect() abort
  if &l:syntax ==# 'lambdac' && get(b:, 'lambdac_dialect', '') !=# lambdac#dialect()
    setlocal syntax=lambdac
  endif
endfunction
