// What every grammar ends with, after defining GRAMMAR as the name to export. Bison offers these
// facts about a parser only within its own file.
#include "parse/syntax_error.h"

#include <errno.h>

// Tokens carry no value: actions read their text through their spans.
static int yylex(const YYSTYPE *value, Span *span, Parser *parser) {
  (void)value;
  return parser_advance(parser, span);
}

// With custom syntax errors, Bison calls this only when its stack can grow no more.
static void yyerror(const Span *span, Parser *parser, const char *message) {
  parser->depth.exceeded = true;
  if (errno == ENOMEM)
    parser_report(parser, SEVERITY_ERROR, *span, "%s", message);
  else
    depth_refuse(parser->diagnostics, *span);
}

static int yyreport_syntax_error(const yypcontext_t *context, Parser *parser) {
  yysymbol_kind_t symbols[YYNTOKENS];
  const int count = yypcontext_expected_tokens(context, symbols, YYNTOKENS);
  TokenSet expected = {0};
  for (int i = 0; i < count; i++)
    for (size_t kind = 0; kind < TOKEN_KIND_COUNT; kind++)
      expected.has[kind] |= parser->symbols[kind] == symbols[i];
  syntax_error_report(parser, parser->next - 1, &expected);
  (void)yypcontext_token; // the parser already knows the token and its place
  (void)yypcontext_location;
  return 0;
}

static const char *symbol_name(int symbol) {
  return yysymbol_name((yysymbol_kind_t)symbol);
}

static int parse(Parser *parser) {
  errno = 0;
  return yyparse(parser);
}

const Grammar GRAMMAR = {parse, symbol_name, YYNTOKENS, YYSYMBOL_YYUNDEF, YYSYMBOL_YYerror};
