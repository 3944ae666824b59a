// The state of a parse, as the grammars' actions and the reporting of syntax errors see it.
#ifndef PARSE_PARSER_H
#define PARSE_PARSER_H

#include "parse/depth.h"
#include "parse/items.h"

typedef struct Parser Parser;

// A parser that Bison made. Its symbols are matched with tokens by name.
typedef struct {
  int (*parse)(Parser *parser); // 0 for success
  const char *(*symbol_name)(int symbol);
  int terminal_count;
  int undefined_symbol; // is a syntax error wherever it comes
  int error_symbol;     // ends the parse with no message
} Grammar;

extern const Grammar expression_grammar, pure_grammar, imp_grammar;

// Text that parses, but perhaps not as its layout suggests.
typedef enum { DOUBT_SEMICOLON, DOUBT_ARGUMENT, DOUBT_SEQUEL, DOUBT_INDENTED } DoubtKind;

typedef struct {
  DoubtKind kind;
  Span form;    // the word `while` or `if`
  Span subject; // the body, or the start of the line
  size_t next;  // the index of the token after the `;`
} Doubt;

struct Parser {
  Arena *arena;
  Program *program;
  const FrontendOptions *options;
  Diagnostics *diagnostics;
  const Grammar *grammar;
  int symbols[TOKEN_KIND_COUNT]; // the grammar's number for each kind
  Stream *stream;
  size_t next;        // how many tokens of this term the grammar has taken
  const Piece *piece; // the item that is being parsed, or NULL
  bool is_last;       // nothing follows this term
  bool is_announced;  // the grammar has been told what sort of item it is
  size_t swallowed;   // after a syntax error that was not reported: where to cut the item short
  DepthGauge depth;
  VECTOR(Doubt) doubts;
};

// As `stream_token`.
Token parser_token(const Parser *parser, size_t index);
Span parser_span(const Parser *parser, size_t index);

// The name that the span spells.
const Name *parser_name(const Parser *parser, Span span);

// Takes the next token, and returns the grammar's symbol for it.
int parser_advance(Parser *parser, Span *span);

void parser_report(const Parser *parser, Severity severity, Span span, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

// The span's text, fit for a message; and the same within quotation marks.
const char *parser_text(const Parser *parser, Span span);
const char *parser_quote(const Parser *parser, Span span);

#endif
