" Highlighting for lambdac's dialects. Where two items start at one place, the later one wins.
scriptencoding utf-8

if exists('b:current_syntax')
  finish
endif
let s:saved_options = &cpoptions
set cpoptions&vim

let b:lambdac_dialect = lambdac#dialect()

" To Vim λ and μ are letters, so words are found by patterns and not by `:syntax keyword`.
syntax iskeyword @,48-57,_,$,39,192-214,216-246,248-255
let s:name_part = '\%([λ𝜆μµ]\@!\k\|[’′₀-₉]\)'
let s:escape = '\\\%([ntr\\"'']\|u{\x\{1,6}}\)'

function! s:match(group, pattern, ...) abort
  execute 'syntax match' a:group '`' . a:pattern . '`' join(a:000)
endfunction

function! s:signs(class) abort
  return lambdac#pattern(b:lambdac_dialect, a:class)
endfunction

function! s:words(class) abort
  return s:signs(a:class) . s:name_part . '\@!'
endfunction

" A name has no colour, but it keeps the other items from starting inside it.
syntax case match
call s:match('lambdacName', s:name_part . '\+', 'transparent contains=NONE')
call s:match('lambdacBinder', s:signs('binder'))
call s:match('lambdacOperator', s:signs('operator'))

if b:lambdac_dialect ==# 'pure'
  call s:match('lambdacNumber', '\d\+' . s:name_part . '\@!')
  syntax match lambdacStep /=[a-z*~:]\+>\|<[a-z*~:]\+=/
else
  syntax match lambdacNumber /\d\+/
endif

if b:lambdac_dialect =~# 'eager\|normal'
  call s:match('lambdacConstructor', '[[:upper:]]' . s:name_part . '*')
  call s:match('lambdacTypeVariable', '''\%(''\@!' . s:name_part . '\)\+')
  call s:match('lambdacCharacter', '''\%([^''\\]\|\\u{\x*}\|\\.\)''', 'contains=@lambdacEscapes')
endif

call s:match('lambdacPredefined', s:words('predefined'))
call s:match('lambdacBoolean', s:words('boolean'))
call s:match('lambdacKeyword', s:words('keyword'))
call s:match('lambdacOperator', s:words('infix'))

" These words are keywords only at the start of their items.
let s:item = '\%(^\|\%(;;\s*\)\@20<=\)'
call s:match('lambdacImport', s:item . s:words('import') . '\ze\s\+\%(["“]\|\k\+\%(.*=\)\@!\)')
call s:match('lambdacKeyword', s:item . s:words('data') . '\ze\s\+\k')
call s:match('lambdacKeyword', s:words('reduction') . '\ze\s\+\k\+\s*:')

if b:lambdac_dialect !=# 'imp'
  syntax region lambdacString start=/"/ end=/"\|$/ contains=@lambdacEscapes
  syntax region lambdacString start=/“/ end=/”\|$/ contains=@lambdacEscapes
endif
syntax cluster lambdacEscapes contains=lambdacBadEscape,lambdacEscape
syntax match lambdacBadEscape /\\./ contained
call s:match('lambdacEscape', s:escape, 'contained')

" Outside `pure`, `#` and `{-` open comments only above `#lang`, but nothing else starts so there.
let s:place = b:lambdac_dialect ==# 'pure' ? '' : '^\s*'
let s:dashes = b:lambdac_dialect ==# 'pure' ? '--' : '\%(^\s*--\|\s\@1<=--\%(\s\|$\)\@=\)'
call s:match('lambdacComment', '\%(//\|' . s:dashes . '\|' . s:place . '#\).*', 'contains=@Spell')
syntax region lambdacComment start=+/\*+ end=+\*/+ contains=@Spell
execute 'syntax region lambdacComment start=/' . s:place . '{-/ end=/-}/ contains=@Spell'
syntax match lambdacDirective +^\s*#lang\>\%(\s\+[[:alnum:]][[:alnum:]=-]*\)*+

" Any line may be inside a comment, and only the text above it can tell.
syntax sync minlines=500

highlight default link lambdacBadEscape Error
highlight default link lambdacBinder Keyword
highlight default link lambdacBoolean Boolean
highlight default link lambdacCharacter Character
highlight default link lambdacComment Comment
highlight default link lambdacConstructor Type
highlight default link lambdacDirective PreProc
highlight default link lambdacEscape SpecialChar
highlight default link lambdacImport Include
highlight default link lambdacKeyword Keyword
highlight default link lambdacNumber Number
highlight default link lambdacOperator Operator
highlight default link lambdacPredefined Function
highlight default link lambdacStep Special
highlight default link lambdacString String
highlight default link lambdacTypeVariable Identifier

let b:current_syntax = 'lambdac'
let &cpoptions = s:saved_options
