// The grammar of `pure`. A string is the symbol of a token in parse/token.h.

%require "3.6"
%define api.prefix {pure_}
%define api.pure full
%define api.token.raw
%define api.value.type union
%define api.location.type {Span}
%define parse.error custom
%define parse.lac full
%locations
%expect 0
%param {Parser *parser}

%code requires {#include "parse/grammar.h"}
%code {DECLARE_CALLBACKS;}
%initial-action {(void)yynerrs;}

%token NAME "a name" STRING "a string" STEP "a step"

%nterm <Expression *> term abstraction let application atom
%nterm <Definition> definition
%nterm <Definitions> definitions definition_list
%nterm <Pattern *> name
%nterm <Patterns> names
%nterm <Reduction *> reduction

%%

program
  : term            { build_term(parser, $1); }
  | "other item" item
  | "definition item" definition  { build_definition_item(parser, @$, $2); }
  ;

item
  : term               { build_item(parser, (Item){ITEM_EXPRESSION, @$, .term = $1}); }
  | "let" definitions  { build_let_item(parser, EXPRESSION_LET, @$, $2); }
  | "import" NAME      { build_import(parser, @$, @2, false); }
  | "import" STRING    { build_import(parser, @$, @2, true); }
  | reduction          { build_item(parser, (Item){ITEM_REDUCTION, @$, .reduction = $1}); }
  ;

reduction
  : "eval or conf" NAME ":" term  { $$ = build_reduction(parser, @1, @2, $4); }
  | reduction STEP term           { build_step(parser, $$ = $1, @2, $3); }
  ;

term
  : abstraction
  | let
  | application
  | application let          { $$ = build_apply(parser, @$, $1, $2); }
  | application abstraction  { $$ = build_apply(parser, @$, $1, $2); }
  ;

abstraction
  : "\\" names "." term         { $$ = build_lambda(parser, @$, $2, $4); }
  | "\\ with no dot" name term  { $$ = tree_lambda(parser->arena, @$, $2, $3); }
  ;

let : "let" definitions "in" term  { $$ = build_let_chain(parser, @$, $2, $4); } ;

application
  : atom
  | application atom  { $$ = build_apply(parser, @$, $1, $2); }
  ;

atom
  : NAME          { $$ = build_variable(parser, @1); }
  | "(" term ")"  { $$ = $2; }
  ;

definitions : definition_list | definition_list ";" ;

definition_list
  : definition                      { FIRST($$, $1); }
  | definition_list ";" definition  { MORE($$, $1, $3); }
  ;

definition
  : name defined_as term
      { $$ = (Definition){$1, $3}; }
  | name names defined_as term
      { $$ = (Definition){$1, build_lambda(parser, source_join(@2, @4), $2, $4)}; }
  ;

defined_as : "=" | "≡" ;

names
  : name        { FIRST($$, $1); }
  | names name  { MORE($$, $1, $2); }
  ;

name : NAME  { $$ = build_name_pattern(parser, @1, NULL); } ;

%%

#define GRAMMAR pure_grammar
#include "parse/grammar.inc"
