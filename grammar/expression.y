// The grammar of `eager` and `normal`. A string is the symbol of a token in parse/token.h.

%require "3.6"
%define api.prefix {expression_}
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

%token NAME "a name" INTEGER "an integer" STRING "a string" CHARACTER "a character"
%token TYPE_VARIABLE "a type variable"

%nterm <Expression *> expression open_form application postfix atom
%nterm <Expressions> expressions tuple_elements
%nterm <Definition> definition
%nterm <Definitions> definitions
%nterm <Arm> arm
%nterm <Arms> arms
%nterm <Pattern *> pattern simple_pattern applied_pattern nameless_pattern
%nterm <Pattern *> arm_pattern simple_arm_pattern applied_arm_pattern
%nterm <Patterns> parameters arm_fields patterns tuple_parts
%nterm <Binder *> binder
%nterm <Annotation *> type simple_type full_type applied_type type_variable
%nterm <Annotations> fields full_types tuple_types type_variables
%nterm <Constructor *> constructor
%nterm <Constructors> constructors
%nterm <Operator> comparison

// Loosest first. A form that binds names yields to every operator, so its body takes them all in;
// a form that branches yields to all but `;`.
%precedence BINDING
%precedence "|"
%right ";"
%precedence BRANCHING
%right ":="
%right "=>" "<=>"
%left "\\/" "||"
%left "/\\" "&&"
%precedence "~"
%nonassoc "=" "==" "!=" "<" "<=" ">" ">=" "=_ref"
%right "::" "++"
%left "+" "-"
%left "*" "/" "%"
%precedence NEGATION

%%

program
  : expression      { build_term(parser, $1); }
  | "other item" item
  | "definition item" definition  { build_definition_item(parser, @$, $2); }
  ;

item
  : expression            { build_item(parser, (Item){ITEM_EXPRESSION, @$, .term = $1}); }
  | "let" definitions     { build_let_item(parser, EXPRESSION_LET, @$, $2); }
  | "letrec" definitions  { build_let_item(parser, EXPRESSION_LETREC, @$, $2); }
  | "import" NAME         { build_import(parser, @$, @2, false); }
  | "import" STRING       { build_import(parser, @$, @2, true); }
  | "data" NAME defined_as constructors
      { build_data(parser, @$, @2, (Annotations){0}, $4); }
  | "data" NAME type_variables defined_as constructors
      { build_data(parser, @$, @2, $3, $5); }
  ;

constructors
  : constructor                   { FIRST($$, $1); }
  | "|" constructor               { FIRST($$, $2); }
  | constructors "|" constructor  { MORE($$, $1, $3); }
  ;

constructor
  : NAME         { $$ = build_constructor(parser, @1, (Annotations){0}); }
  | NAME fields  { $$ = build_constructor(parser, @1, $2); }
  ;

expression
  : expression ";" expression    { $$ = BINARY(SEQUENCE, @$, $1, $3); }
  | expression ":=" expression   { $$ = BINARY(ASSIGN, @$, $1, $3); }
  | expression "=>" expression   { $$ = BINARY(IMPLIES, @$, $1, $3); }
  | expression "<=>" expression  { $$ = BINARY(IFF, @$, $1, $3); }
  | expression "\\/" expression  { $$ = BINARY(OR, @$, $1, $3); }
  | expression "||" expression   { $$ = BINARY(OR_ELSE, @$, $1, $3); }
  | expression "/\\" expression  { $$ = BINARY(AND, @$, $1, $3); }
  | expression "&&" expression   { $$ = BINARY(AND_THEN, @$, $1, $3); }
  | "~" expression               { $$ = tree_unary(parser->arena, @$, OPERATOR_NOT, $2); }
  | expression comparison expression %prec "="
                                 { $$ = build_binary(parser, @$, $2, $1, $3); }
  | expression "::" expression   { $$ = BINARY(CONS, @$, $1, $3); }
  | expression "++" expression   { $$ = BINARY(JOIN, @$, $1, $3); }
  | expression "+" expression    { $$ = BINARY(ADD, @$, $1, $3); }
  | expression "-" expression    { $$ = BINARY(SUBTRACT, @$, $1, $3); }
  | expression "*" expression    { $$ = BINARY(MULTIPLY, @$, $1, $3); }
  | expression "/" expression    { $$ = BINARY(DIVIDE, @$, $1, $3); }
  | expression "%" expression    { $$ = BINARY(REMAINDER, @$, $1, $3); }
  | "-" expression %prec NEGATION
                                 { $$ = build_negation(parser, @$, @1, $2); }
  | application open_form        { $$ = build_apply(parser, @$, $1, $2); }
  | application
  | open_form
  ;

comparison
  : "="      { $$ = OPERATOR_EQUAL; }
  | "=="     { $$ = OPERATOR_EQUAL; }
  | "!="     { $$ = OPERATOR_NOT_EQUAL; }
  | "<"      { $$ = OPERATOR_LESS; }
  | "<="     { $$ = OPERATOR_LESS_EQUAL; }
  | ">"      { $$ = OPERATOR_GREATER; }
  | ">="     { $$ = OPERATOR_GREATER_EQUAL; }
  | "=_ref"  { $$ = OPERATOR_SAME_REFERENCE; }
  ;

// The forms that reach to the right with nothing to close them.
open_form
  : "\\" parameters "." expression %prec BINDING
      { $$ = build_lambda(parser, @$, $2, $4); }
  | "mu" binder "." expression %prec BINDING
      { $$ = EXPRESSION(MU, @$, .mu = {$2, $4}); }
  | "let" definitions "in" expression %prec BINDING
      { $$ = EXPRESSION(LET, @$, .let = {$2, $4, false}); }
  | "letrec" definitions "in" expression %prec BINDING
      { $$ = EXPRESSION(LETREC, @$, .let = {$2, $4, false}); }
  | "newvar" binder starts_as expression "in" expression %prec BINDING
      { $$ = EXPRESSION(NEWVAR, @$, .newvar = {$2, $4, $6}); }
  | "match" expression "with" arms %prec BINDING
      { $$ = EXPRESSION(MATCH, @$, .match = {$2, $4}); }
  | "if" expression "then" expression "else" expression %prec BRANCHING
      { $$ = EXPRESSION(IF, @$, .branch = {$2, $4, $6});
        if (!IS_BRACKETED($6, @6) && $6->kind != EXPRESSION_TUPLE)
          layout_check_body(parser, @1, @5, @6); }
  | "while" expression "do" expression %prec BRANCHING
      { $$ = EXPRESSION(WHILE, @$, .loop = {$2, $4});
        if (!IS_BRACKETED($4, @4) && $4->kind != EXPRESSION_TUPLE)
          layout_check_body(parser, @1, @1, @4); }
  ;

application
  : postfix
  | application postfix                   { $$ = build_apply(parser, @$, $1, $2); }
  | application "- of a literal" INTEGER  { $$ = build_negative_argument(parser, $1, @1, @2, @3); }
  ;

postfix
  : atom
  | postfix "." INTEGER          { $$ = build_projection(parser, @$, $1, @3); }
  | postfix "." "[" INTEGER "]"  { $$ = build_projection(parser, @$, $1, @4); }
  ;

atom
  : NAME                    { $$ = build_variable(parser, @1); }
  | INTEGER                 { $$ = build_integer(parser, @1); }
  | CHARACTER               { $$ = tree_integer(parser->arena, @$, literal_character(parser, @1)); }
  | STRING                  { $$ = EXPRESSION(STRING, @$, .string = literal_string(parser, @1)); }
  | "true"                  { $$ = tree_boolean(parser->arena, @$, true); }
  | "false"                 { $$ = tree_boolean(parser->arena, @$, false); }
  | "(" expression ")"      { $$ = $2; }
  | "(" ")"                 { $$ = tree_unit(parser->arena, @$); }
  | "(" tuple_elements ")"  { $$ = EXPRESSION(TUPLE, @$, .elements = $2); }
  | "⟨" "⟩"                 { $$ = tree_unit(parser->arena, @$); }
  | "⟨" expressions "⟩"     { $$ = EXPRESSION(TUPLE, @$, .elements = $2); }
  | "[" "]"                 { $$ = EXPRESSION(LIST, @$, .elements = {0}); }
  | "[" expressions "]"     { $$ = EXPRESSION(LIST, @$, .elements = $2); }
  ;

expressions
  : expression                  { FIRST($$, $1); }
  | expressions "," expression  { MORE($$, $1, $3); }
  ;

tuple_elements
  : expressions ","
  | expressions "," expression  { MORE($$, $1, $3); }
  ;

definitions
  : definition                  { FIRST($$, $1); }
  | definitions "," definition  { MORE($$, $1, $3); }
  ;

definition
  : simple_pattern defined_as expression
      { $$ = (Definition){$1, $3}; }
  | binder parameters defined_as expression
      { $$ = (Definition){tree_name_pattern(parser->arena, $1),
                          build_lambda(parser, source_join(@2, @4), $2, $4)}; }
  ;

defined_as : "=" | "≡" ;

starts_as : ":=" | "=" ;

arms
  : arm           { FIRST($$, $1); }
  | "|" arm       { FIRST($$, $2); }
  | arms "|" arm  { MORE($$, $1, $3); }
  ;

arm : arm_pattern "->" expression %prec BINDING  { $$ = (Arm){$1, $3}; } ;

// Every pattern parses everywhere. The resolver says why one that may not fit needs a `match`.
parameters
  : simple_pattern             { FIRST($$, $1); }
  | parameters simple_pattern  { MORE($$, $1, $2); }
  ;

pattern
  : applied_pattern
  | applied_pattern "::" pattern  { $$ = build_cons_pattern(parser, @$, $1, $3); }
  ;

applied_pattern
  : simple_pattern
  | NAME parameters  { $$ = build_applied_pattern(parser, @$, @1, $2); }
  ;

simple_pattern
  : binder  { $$ = tree_name_pattern(parser->arena, $1); }
  | nameless_pattern
  ;

// Just before an arm's `->`, a function type needs brackets.
arm_pattern
  : applied_arm_pattern
  | applied_arm_pattern "::" arm_pattern  { $$ = build_cons_pattern(parser, @$, $1, $3); }
  ;

applied_arm_pattern
  : simple_arm_pattern
  | NAME arm_fields  { $$ = build_applied_pattern(parser, @$, @1, $2); }
  ;

arm_fields
  : simple_arm_pattern             { FIRST($$, $1); }
  | arm_fields simple_arm_pattern  { MORE($$, $1, $2); }
  ;

simple_arm_pattern
  : NAME                  { $$ = build_name_pattern(parser, @1, NULL); }
  | NAME ":" simple_type  { $$ = build_name_pattern(parser, @1, $3); }
  | nameless_pattern
  ;

nameless_pattern
  : "_"                  { $$ = PATTERN(WILDCARD, @$, .binder = NULL); }
  | INTEGER              { $$ = build_integer_pattern(parser, @$, @1, false); }
  | "-" INTEGER          { $$ = build_integer_pattern(parser, @$, @2, true); }
  | "- of a literal" INTEGER
                         { $$ = build_integer_pattern(parser, @$, @2, true); }
  | CHARACTER            { $$ = PATTERN(INTEGER, @$, .integer = literal_character(parser, @1)); }
  | STRING               { $$ = PATTERN(STRING, @$, .string = literal_string(parser, @1)); }
  | "true"               { $$ = PATTERN(BOOLEAN, @$, .boolean = true); }
  | "false"              { $$ = PATTERN(BOOLEAN, @$, .boolean = false); }
  | "(" pattern ")"      { $$ = $2; }
  | "(" ")"              { $$ = PATTERN(TUPLE, @$, .parts = {0}); }
  | "(" tuple_parts ")"  { $$ = PATTERN(TUPLE, @$, .parts = $2); }
  | "⟨" "⟩"              { $$ = PATTERN(TUPLE, @$, .parts = {0}); }
  | "⟨" patterns "⟩"     { $$ = PATTERN(TUPLE, @$, .parts = $2); }
  | "[" "]"              { $$ = PATTERN(LIST, @$, .parts = {0}); }
  | "[" patterns "]"     { $$ = PATTERN(LIST, @$, .parts = $2); }
  ;

patterns
  : pattern               { FIRST($$, $1); }
  | patterns "," pattern  { MORE($$, $1, $3); }
  ;

tuple_parts
  : patterns ","
  | patterns "," pattern  { MORE($$, $1, $3); }
  ;

binder
  : NAME           { $$ = build_binder(parser, @1, NULL); }
  | NAME ":" type  { $$ = build_binder(parser, @1, $3); }
  ;

// After a bound name, more parameters may follow, so there an applied type needs brackets.
type
  : simple_type
  | simple_type "->" type  { $$ = build_function_type(parser, @$, $1, $3); }
  ;

full_type
  : applied_type
  | applied_type "->" full_type  { $$ = build_function_type(parser, @$, $1, $3); }
  ;

applied_type
  : simple_type
  | NAME fields  { $$ = build_named_type(parser, ANNOTATION_DATA, @$, @1, $2); }
  ;

simple_type
  : NAME  { $$ = build_named_type(parser, ANNOTATION_DATA, @$, @1, (Annotations){0}); }
  | type_variable
  | "(" full_type ")"    { $$ = $2; }
  | "(" ")"              { $$ = build_type(parser, ANNOTATION_TUPLE, @$, (Annotations){0}); }
  | "(" tuple_types ")"  { $$ = build_type(parser, ANNOTATION_TUPLE, @$, $2); }
  | "[" full_type "]"    { $$ = build_list_type(parser, @$, $2); }
  ;

type_variable
  : TYPE_VARIABLE  { $$ = build_named_type(parser, ANNOTATION_VARIABLE, @$, @1, (Annotations){0}); }
  ;

type_variables
  : type_variable                 { FIRST($$, $1); }
  | type_variables type_variable  { MORE($$, $1, $2); }
  ;

fields
  : simple_type         { FIRST($$, $1); }
  | fields simple_type  { MORE($$, $1, $2); }
  ;

full_types
  : full_type                 { FIRST($$, $1); }
  | full_types "," full_type  { MORE($$, $1, $3); }
  ;

tuple_types
  : full_types ","
  | full_types "," full_type  { MORE($$, $1, $3); }
  ;

%%

#define GRAMMAR expression_grammar
#include "parse/grammar.inc"
