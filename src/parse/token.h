// The tokens of all dialects. A token is a kind and a place; its text stays in the source.
#ifndef PARSE_TOKEN_H
#define PARSE_TOKEN_H

#include "support/source.h"
#include "support/vector.h"

// What a token can do, so that a message can say "an expression" instead of listing tokens.
typedef enum {
  ROLE_NONE = 0,
  ROLE_EXPRESSION = 1 << 0, // starts one
  ROLE_PATTERN = 1 << 1,
  ROLE_COMMAND = 1 << 2,
  ROLE_OPERATOR = 1 << 3,
  ROLE_COMPARISON = 1 << 4,
  ROLE_ENDS_OPERAND = 1 << 5,
  ROLE_ENDS_BLOCK = 1 << 6, // of commands
  ROLE_EFFECT = 1 << 7,     // is not in `normal`
  ROLE_UNLISTED = 1 << 8,   // is never offered as what would fit
  ROLE_OPENS = 1 << 9,      // a pair of brackets
  ROLE_CLOSES = 1 << 10,
  ROLE_OPERAND = ROLE_EXPRESSION | ROLE_PATTERN | ROLE_ENDS_OPERAND,
  ROLE_RELATION = ROLE_OPERATOR | ROLE_COMPARISON,
} TokenRole;

// X(kind, symbol, roles). A grammar names a token by its symbol, and may leave any token out.
#define TOKENS(X)                                                                                  \
  X(NAME, "a name", ROLE_OPERAND | ROLE_COMMAND)                                                   \
  X(INTEGER, "an integer", ROLE_OPERAND)                                                           \
  X(STRING, "a string", ROLE_OPERAND)                                                              \
  X(CHARACTER, "a character", ROLE_OPERAND)                                                        \
  X(TYPE_VARIABLE, "a type variable", ROLE_ENDS_OPERAND | ROLE_UNLISTED)                           \
  X(STEP, "a step", ROLE_NONE)                                                                     \
  X(TRUE, "true", ROLE_OPERAND)                                                                    \
  X(FALSE, "false", ROLE_OPERAND)                                                                  \
  X(WILDCARD, "_", ROLE_PATTERN)                                                                   \
  X(OPEN_ROUND, "(", ROLE_OPENS | ROLE_EXPRESSION | ROLE_PATTERN | ROLE_COMMAND)                   \
  X(CLOSE_ROUND, ")", ROLE_CLOSES | ROLE_ENDS_OPERAND | ROLE_ENDS_BLOCK)                           \
  X(OPEN_SQUARE, "[", ROLE_OPENS | ROLE_EXPRESSION | ROLE_PATTERN)                                 \
  X(CLOSE_SQUARE, "]", ROLE_CLOSES | ROLE_ENDS_OPERAND)                                            \
  X(OPEN_ANGLE, "⟨", ROLE_OPENS | ROLE_EXPRESSION | ROLE_PATTERN)                                  \
  X(CLOSE_ANGLE, "⟩", ROLE_CLOSES | ROLE_ENDS_OPERAND)                                             \
  X(OPEN_CURLY, "{", ROLE_OPENS | ROLE_COMMAND)                                                    \
  X(CLOSE_CURLY, "}", ROLE_CLOSES | ROLE_ENDS_BLOCK)                                               \
  X(LAMBDA, "\\", ROLE_EXPRESSION)                                                                 \
  X(MU, "mu", ROLE_EXPRESSION)                                                                     \
  X(LET, "let", ROLE_EXPRESSION)                                                                   \
  X(LETREC, "letrec", ROLE_EXPRESSION)                                                             \
  X(NEWVAR, "newvar", ROLE_EXPRESSION | ROLE_COMMAND | ROLE_EFFECT)                                \
  X(IN, "in", ROLE_NONE)                                                                           \
  X(IF, "if", ROLE_EXPRESSION | ROLE_COMMAND)                                                      \
  X(THEN, "then", ROLE_NONE)                                                                       \
  X(ELSE, "else", ROLE_ENDS_BLOCK)                                                                 \
  X(WHILE, "while", ROLE_EXPRESSION | ROLE_COMMAND | ROLE_EFFECT)                                  \
  X(DO, "do", ROLE_NONE)                                                                           \
  X(MATCH, "match", ROLE_EXPRESSION)                                                               \
  X(CATCHIN, "catchin", ROLE_COMMAND)                                                              \
  X(WITH, "with", ROLE_ENDS_BLOCK)                                                                 \
  X(SKIP, "skip", ROLE_COMMAND)                                                                    \
  X(FAIL, "fail", ROLE_COMMAND)                                                                    \
  X(OUTPUT, "!", ROLE_COMMAND)                                                                     \
  X(INPUT, "?", ROLE_COMMAND)                                                                      \
  X(OD, "od", ROLE_ENDS_BLOCK)                                                                     \
  X(FI, "fi", ROLE_ENDS_BLOCK)                                                                     \
  X(END, "end", ROLE_ENDS_BLOCK)                                                                   \
  X(FORALL, "forall", ROLE_EXPRESSION)                                                             \
  X(EXISTS, "exists", ROLE_EXPRESSION)                                                             \
  X(PLUS, "+", ROLE_OPERATOR)                                                                      \
  X(MINUS, "-", ROLE_OPERATOR | ROLE_EXPRESSION | ROLE_PATTERN)                                    \
  X(TIMES, "*", ROLE_OPERATOR)                                                                     \
  X(DIVIDE, "/", ROLE_OPERATOR)                                                                    \
  X(REMAINDER, "%", ROLE_OPERATOR)                                                                 \
  X(EQUALS, "=", ROLE_RELATION)                                                                    \
  X(DOUBLE_EQUALS, "==", ROLE_RELATION)                                                            \
  X(DEFINED_AS, "≡", ROLE_UNLISTED)                                                                \
  X(NOT_EQUAL, "!=", ROLE_RELATION)                                                                \
  X(LESS, "<", ROLE_RELATION)                                                                      \
  X(LESS_EQUAL, "<=", ROLE_RELATION)                                                               \
  X(GREATER, ">", ROLE_RELATION)                                                                   \
  X(GREATER_EQUAL, ">=", ROLE_RELATION)                                                            \
  X(SAME_REFERENCE, "=_ref", ROLE_RELATION | ROLE_EFFECT)                                          \
  X(NOT, "~", ROLE_EXPRESSION)                                                                     \
  X(AND, "/\\", ROLE_OPERATOR)                                                                     \
  X(OR, "\\/", ROLE_OPERATOR)                                                                      \
  X(AND_THEN, "&&", ROLE_OPERATOR)                                                                 \
  X(OR_ELSE, "||", ROLE_OPERATOR)                                                                  \
  X(IMPLIES, "=>", ROLE_OPERATOR)                                                                  \
  X(IFF, "<=>", ROLE_OPERATOR)                                                                     \
  X(CONS, "::", ROLE_OPERATOR)                                                                     \
  X(JOIN, "++", ROLE_OPERATOR)                                                                     \
  X(ASSIGN, ":=", ROLE_OPERATOR | ROLE_EFFECT)                                                     \
  X(DOT, ".", ROLE_NONE)                                                                           \
  X(RANGE, "..", ROLE_NONE)                                                                        \
  X(COMMA, ",", ROLE_NONE)                                                                         \
  X(SEMICOLON, ";", ROLE_EFFECT)                                                                   \
  X(COLON, ":", ROLE_UNLISTED)                                                                     \
  X(ARROW, "->", ROLE_NONE)                                                                        \
  X(BAR, "|", ROLE_NONE)                                                                           \
  X(FINISH, "end of file", ROLE_ENDS_BLOCK)                                                        \
  /* Told apart from their plain forms by the tokens around them: see refine.h. */                 \
  X(SIGN, "- of a literal", ROLE_UNLISTED)                                                         \
  X(DOTLESS_LAMBDA, "\\ with no dot", ROLE_UNLISTED)                                               \
  X(TRAILING_SEMICOLON, "trailing ;", ROLE_UNLISTED)                                               \
  X(CLOSED_WHILE, "while with od", ROLE_UNLISTED)                                                  \
  X(CLOSED_IF, "if with fi", ROLE_UNLISTED)                                                        \
  X(CLOSED_NEWVAR, "newvar with end", ROLE_UNLISTED)                                               \
  /* Told apart from names, or put before an item to say what it is: see items.h. */               \
  X(DATA, "data", ROLE_UNLISTED)                                                                   \
  X(IMPORT, "import", ROLE_UNLISTED)                                                               \
  X(REDUCTION, "eval or conf", ROLE_UNLISTED)                                                      \
  X(DEFINITION, "definition item", ROLE_UNLISTED)                                                  \
  X(ITEM, "other item", ROLE_UNLISTED)                                                             \
  /* In no grammar: each is a syntax error where the parser meets it. */                           \
  X(STRAY, "stray character", ROLE_UNLISTED)                                                       \
  X(ITEM_END, ";;", ROLE_UNLISTED)                                                                 \
  X(OPEN_STRING, "open string", ROLE_UNLISTED)                                                     \
  X(OPEN_COMMENT, "open comment", ROLE_UNLISTED)

#define TOKEN_ENUMERATOR(kind, symbol, roles) TOKEN_##kind,
typedef enum { TOKENS(TOKEN_ENUMERATOR) TOKEN_KIND_COUNT } TokenKind;

typedef struct {
  TokenKind kind;
  uint32_t start, end;
} Token;

typedef VECTOR(Token) Tokens;

typedef struct {
  bool has[TOKEN_KIND_COUNT];
} TokenSet;

const char *token_symbol(TokenKind kind);

// Whether the token has any of the roles.
bool token_has_role(TokenKind kind, unsigned roles);

// Whether the token can stand anywhere within a pattern.
bool token_is_in_pattern(TokenKind kind);

Span token_span(const Source *source, Token token);

// Whether it is a name, and this one.
bool token_spells(const Source *source, Token token, const char *word);

bool token_is_in_first_column(const Source *source, Token token);
bool token_shares_line(const Source *source, Token first, Token second);

// Past the last token, TOKEN_FINISH.
TokenKind token_kind_at(Tokens tokens, size_t index);

// The tokens from `first` on, which are not copied.
Tokens token_rest(Tokens tokens, size_t first);

#endif
