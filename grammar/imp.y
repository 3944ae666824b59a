// The grammar of `imp`. A string is the symbol of a token in parse/token.h. Integers and
// conditions share one rule, and the resolver tells them apart, which makes for clearer messages.

%require "3.6"
%define api.prefix {imp_}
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

%token NAME "a name" INTEGER "an integer"

%nterm <Command *> block command
%nterm <Expression *> expression variable
%nterm <Binder *> binder
%nterm <Operator> relation
%nterm <bool> quantifier

// Loosest first. The body of `newvar` takes in every `;`; that of a form that branches, none.
%precedence BINDING
%right ";"
%precedence BRANCHING
%right "=>" "<=>"
%left "\\/"
%left "/\\"
%precedence "~"
%nonassoc "=" "!=" "<" "<=" ">" ">="
%left "+" "-"
%left "*" "/" "%"
%precedence NEGATION

%%

program
  : block       { parser->program->command = $1; }
  | expression  { build_term(parser, $1); }
  ;

block : command | command "trailing ;" ;

command
  : "skip"                    { $$ = COMMAND(SKIP, @$, .output = NULL); }
  | "fail"                    { $$ = COMMAND(FAIL, @$, .output = NULL); }
  | variable ":=" expression  { $$ = COMMAND(ASSIGN, @$, .assign = {$1, $3}); }
  | "!" expression            { $$ = COMMAND(OUTPUT, @$, .output = $2); }
  | "?" variable              { $$ = COMMAND(INPUT, @$, .input = $2); }
  | command ";" command       { $$ = COMMAND(SEQUENCE, @$, .sequence = {$1, $3}); }
  | "(" block ")"             { $$ = $2; }
  | "{" block "}"             { $$ = $2; }
  | "catchin" block "with" command %prec BRANCHING
      { $$ = COMMAND(CATCH, @$, .catchin = {$2, $4}); }
  | "if" expression "then" block "else" command %prec BRANCHING
      { $$ = COMMAND(IF, @$, .branch = {$2, $4, $6});
        if (!IS_BRACKETED($6, @6))
          layout_check_body(parser, @1, @5, @6); }
  | "if with fi" expression "then" block "else" block "fi"
      { $$ = COMMAND(IF, @$, .branch = {$2, $4, $6}); }
  | "while" expression "do" command %prec BRANCHING
      { $$ = COMMAND(WHILE, @$, .loop = {$2, $4});
        if (!IS_BRACKETED($4, @4))
          layout_check_body(parser, @1, @1, @4); }
  | "while with od" expression "do" block "od"
      { $$ = COMMAND(WHILE, @$, .loop = {$2, $4}); }
  | "newvar" binder starts_as expression "in" command %prec BINDING
      { $$ = COMMAND(NEWVAR, @$, .newvar = {$2, $4, $6}); }
  | "newvar with end" binder starts_as expression "in" block "end"
      { $$ = COMMAND(NEWVAR, @$, .newvar = {$2, $4, $6}); }
  ;

expression
  : variable
  | INTEGER                      { $$ = build_integer(parser, @1); }
  | "true"                       { $$ = tree_boolean(parser->arena, @$, true); }
  | "false"                      { $$ = tree_boolean(parser->arena, @$, false); }
  | "(" expression ")"           { $$ = $2; }
  | "-" expression %prec NEGATION
                                 { $$ = build_negation(parser, @$, @1, $2); }
  | expression "*" expression    { $$ = BINARY(MULTIPLY, @$, $1, $3); }
  | expression "/" expression    { $$ = BINARY(DIVIDE, @$, $1, $3); }
  | expression "%" expression    { $$ = BINARY(REMAINDER, @$, $1, $3); }
  | expression "+" expression    { $$ = BINARY(ADD, @$, $1, $3); }
  | expression "-" expression    { $$ = BINARY(SUBTRACT, @$, $1, $3); }
  | expression relation expression %prec "="
                                 { $$ = build_binary(parser, @$, $2, $1, $3); }
  | "~" expression               { $$ = tree_unary(parser->arena, @$, OPERATOR_NOT, $2); }
  | expression "/\\" expression  { $$ = BINARY(AND, @$, $1, $3); }
  | expression "\\/" expression  { $$ = BINARY(OR, @$, $1, $3); }
  | expression "=>" expression   { $$ = BINARY(IMPLIES, @$, $1, $3); }
  | expression "<=>" expression  { $$ = BINARY(IFF, @$, $1, $3); }
  | quantifier binder "in" expression ".." expression "." expression %prec BINDING
      { $$ = EXPRESSION(QUANTIFIER, @$, .quantifier = {$1, $2, $4, $6, $8}); }
  | quantifier binder "." expression %prec BINDING
      { $$ = EXPRESSION(QUANTIFIER, @$, .quantifier = {$1, $2, NULL, NULL, $4}); }
  ;

starts_as : ":=" | "=" ;

relation
  : "="   { $$ = OPERATOR_EQUAL; }
  | "!="  { $$ = OPERATOR_NOT_EQUAL; }
  | "<"   { $$ = OPERATOR_LESS; }
  | "<="  { $$ = OPERATOR_LESS_EQUAL; }
  | ">"   { $$ = OPERATOR_GREATER; }
  | ">="  { $$ = OPERATOR_GREATER_EQUAL; }
  ;

quantifier
  : "forall"  { $$ = true; }
  | "exists"  { $$ = false; }
  ;

variable : NAME  { $$ = build_variable(parser, @1); } ;

binder : NAME  { $$ = build_binder(parser, @1, NULL); } ;

%%

#define GRAMMAR imp_grammar
#include "parse/grammar.inc"
