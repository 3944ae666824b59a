/* The tokens of all four dialects. The scanner reads the classified view of the source that
   parse/character.h describes: there the only blanks are the space and LF, the text ends in an
   LF, and two stand-in bytes cover the letters and marks of every script. */

%top{
// Flex's own code mixes signed and unsigned sizes, and has parameters that it does not use.
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wunused-parameter"
}

%{
#include "parse/character.h"
#include "parse/scanner.h"

#define YY_DECL static TokenKind next_kind(yyscan_t yyscanner)
#define yyterminate() return TOKEN_FINISH
%}

%option reentrant 8bit batch never-interactive nodefault warn
%option noyywrap noinput nounput noyyalloc noyyrealloc noyyfree
%option extra-type="Arena *"

/* Before the first token; in a #lang line; in a comment that never ends; and in each dialect,
   where INITIAL serves eager and normal. */
%x HEADER DIRECTIVE ABANDONED
%s PURE IMP

LETTER      [A-Za-z_$\xF8]
NAME_PART   {LETTER}|[0-9'\xF9]
CHARACTER   [^\xF9\x80-\xBF][\x80-\xBF]*|\xF9+
ESCAPE      \\[^\n]
PLAIN_TEXT  \"([^"\\\n]|{ESCAPE})*
CURLY_TEXT  "“"([^\\\n\xE2]|\xE2[^\x80]|\xE2\x80[^\x9D]|{ESCAPE})*

%%

<ABANDONED>(.|\n)+                      ;

<HEADER,DIRECTIVE,INITIAL,PURE,IMP>{
  " "+                                  |
  "//".*                                |
  "/*"([^*]|"*"+[^*/])*"*"+"/"          |
  ^" "*"--".*                           |
  " "+"-- ".*                           ;
  " "+"--"$                             ;
}
<DIRECTIVE,INITIAL,PURE,IMP>"/*"        BEGIN(ABANDONED); return TOKEN_OPEN_COMMENT;
<PURE>"--".*                            ;
<HEADER>"#lang".*                       { yyless((int)strcspn(yytext, " /"));
                                          BEGIN(DIRECTIVE);
                                          return TOKEN_NAME; }
<PURE>"#lang".*                         return TOKEN_STRAY;
<HEADER,PURE>"#".*                      |
<HEADER,PURE>"{-"([^-]|"-"+[^-}])*"-"+"}" ;
<PURE>"{-"                              BEGIN(ABANDONED); return TOKEN_OPEN_COMMENT;
<DIRECTIVE>\n                           return TOKEN_FINISH;
<HEADER,INITIAL,PURE,IMP>\n             ;

<HEADER>.                               yyless(0); return TOKEN_FINISH;
<DIRECTIVE>[^ \n/]+|.                   return TOKEN_NAME;

"\\"|"λ"|"𝜆"                            return TOKEN_LAMBDA;
"μ"|"µ"                                 return TOKEN_MU;
"in"                                    return TOKEN_IN;
<INITIAL,PURE>"lambda"                  return TOKEN_LAMBDA;
<INITIAL,PURE>{
  "let"                                 return TOKEN_LET;
  ";;"                                  return TOKEN_ITEM_END;
  {PLAIN_TEXT}\"|{CURLY_TEXT}"”"        return TOKEN_STRING;
  {PLAIN_TEXT}|{CURLY_TEXT}             return TOKEN_OPEN_STRING;
}

<INITIAL,IMP>{
  "if"                                  return TOKEN_IF;
  "then"                                return TOKEN_THEN;
  "else"                                return TOKEN_ELSE;
  "while"                               return TOKEN_WHILE;
  "do"                                  return TOKEN_DO;
  "newvar"                              return TOKEN_NEWVAR;
  "with"                                return TOKEN_WITH;
  "true"                                return TOKEN_TRUE;
  "false"                               return TOKEN_FALSE;
  [0-9]+                                return TOKEN_INTEGER;
}

<INITIAL>{
  "mu"                                  return TOKEN_MU;
  "letrec"                              return TOKEN_LETREC;
  "match"                               return TOKEN_MATCH;
  "_"                                   return TOKEN_WILDCARD;
  '([^'\\\n]\xF9*|[\x80-\xFF]+|" "+)'   |
  '{ESCAPE}'|'\\u[^' \n]*'              |
  '{LETTER}({LETTER}|[0-9])+'           return TOKEN_CHARACTER; /* the last is refused later */
  '{LETTER}({LETTER}|[0-9])*            return TOKEN_TYPE_VARIABLE;
  "++"                                  return TOKEN_JOIN;
  "&&"                                  return TOKEN_AND_THEN;
  "||"                                  return TOKEN_OR_ELSE;
  "=_ref"|"=_{ref}"                     return TOKEN_SAME_REFERENCE;
  "=_ref"{NAME_PART}                    yyless(1); return TOKEN_EQUALS;
}

<IMP>{
  "skip"                                return TOKEN_SKIP;
  "fail"                                return TOKEN_FAIL;
  "catchin"                             return TOKEN_CATCHIN;
  "od"                                  return TOKEN_OD;
  "fi"                                  return TOKEN_FI;
  "end"                                 return TOKEN_END;
  "forall"|"∀"                          return TOKEN_FORALL;
  "exists"|"∃"                          return TOKEN_EXISTS;
  "∈"                                   return TOKEN_IN;
  "True"                                return TOKEN_TRUE;
  "False"                               return TOKEN_FALSE;
  "not"                                 return TOKEN_NOT;
  "and"|"&&"                            return TOKEN_AND;
  "or"|"||"                             return TOKEN_OR;
  "=="                                  return TOKEN_EQUALS;
}

<PURE>"="[a-z*~:]+">"|"<"[a-z*~:]+"="   return TOKEN_STEP;

{LETTER}{NAME_PART}*                    |
<PURE>[0-9']{NAME_PART}*                return TOKEN_NAME;

"("                                     return TOKEN_OPEN_ROUND;
")"                                     return TOKEN_CLOSE_ROUND;
"["                                     return TOKEN_OPEN_SQUARE;
"]"                                     return TOKEN_CLOSE_SQUARE;
"{"                                     return TOKEN_OPEN_CURLY;
"}"                                     return TOKEN_CLOSE_CURLY;
"⟨"                                     return TOKEN_OPEN_ANGLE;
"⟩"                                     return TOKEN_CLOSE_ANGLE;
"+"                                     return TOKEN_PLUS;
"-"|"−"|"–"                             return TOKEN_MINUS;
"*"|"×"|"∗"                             return TOKEN_TIMES;
"/"|"÷"                                 return TOKEN_DIVIDE;
"%"                                     return TOKEN_REMAINDER;
"="                                     return TOKEN_EQUALS;
"=="                                    return TOKEN_DOUBLE_EQUALS;
"≡"                                     return TOKEN_DEFINED_AS;
"!="|"<>"|"≠"|"=\xCC\xB8"               return TOKEN_NOT_EQUAL; /* the last is ≠ decomposed */
"<"                                     return TOKEN_LESS;
"<="|"≤"                                return TOKEN_LESS_EQUAL;
">"                                     return TOKEN_GREATER;
">="|"≥"                                return TOKEN_GREATER_EQUAL;
"~"|"¬"                                 return TOKEN_NOT;
<INITIAL,IMP>"/\\"|"∧"                  return TOKEN_AND;
<INITIAL,IMP>"\\/"|"∨"                  return TOKEN_OR;
"=>"|"⇒"                                return TOKEN_IMPLIES;
"<=>"|"⇔"                               return TOKEN_IFF;
"::"                                    return TOKEN_CONS;
":="                                    return TOKEN_ASSIGN;
"."                                     return TOKEN_DOT;
".."                                    return TOKEN_RANGE;
","                                     return TOKEN_COMMA;
";"                                     return TOKEN_SEMICOLON;
":"                                     return TOKEN_COLON;
"->"|"→"                                return TOKEN_ARROW;
"|"                                     return TOKEN_BAR;
"!"                                     return TOKEN_OUTPUT;
"?"                                     return TOKEN_INPUT;

{CHARACTER}|.                           return TOKEN_STRAY;

%%

struct Scanner {
  yyscan_t flex;
  char *view;
  size_t size;
};

void *yyalloc(yy_size_t size, yyscan_t flex) {
  return arena_allocate(yyget_extra(flex), 1, size);
}

// Flex grows only buffers that it fills itself, and this one is given to it whole.
void *yyrealloc(void *block, yy_size_t size, yyscan_t flex) {
  abort();
}

void yyfree(void *block, yyscan_t flex) {}

static void start(Scanner *scanner, Arena *arena) {
  yylex_init_extra(arena, &scanner->flex);
  yy_scan_buffer(scanner->view, scanner->size, scanner->flex);
}

// Flex keeps a NUL after the last token, in the place of the character that it holds.
static void start_again(Scanner *scanner) {
  struct yyguts_t *yyg = scanner->flex;
  *yyg->yy_c_buf_p = yyg->yy_hold_char;
  start(scanner, yyget_extra(scanner->flex));
}

Scanner *scanner_create(Arena *arena, const Source *source) {
  Scanner *scanner = ARENA_NEW(arena, Scanner);
  *scanner = (Scanner){.view = character_classify(arena, source), .size = source->length + 3};
  start(scanner, arena);
  return scanner;
}

static void begin(Scanner *scanner, int condition) {
  struct yyguts_t *yyg = scanner->flex;
  BEGIN(condition);
}

void scanner_begin(Scanner *scanner, Dialect dialect) {
  if (dialect == DIALECT_IMP)
    begin(scanner, IMP);
  else
    begin(scanner, dialect == DIALECT_PURE ? PURE : INITIAL);
}

Token scanner_next(Scanner *scanner) {
  const TokenKind kind = next_kind(scanner->flex);
  const uint32_t start = (uint32_t)(yyget_text(scanner->flex) - scanner->view);
  return (Token){kind, start, start + (uint32_t)yyget_leng(scanner->flex)};
}

// With no such line it starts again: only `pure` has all the comments that may come before one.
Tokens scanner_read_directive(Scanner *scanner) {
  Tokens words = {0};
  begin(scanner, HEADER);
  for (Token word; (word = scanner_next(scanner)).kind != TOKEN_FINISH;)
    VECTOR_PUSH(yyget_extra(scanner->flex), &words, word);
  if (words.count == 0)
    start_again(scanner);
  return words;
}
