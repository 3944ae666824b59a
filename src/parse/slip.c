// Each recogniser looks at the tokens around the error, and gives a message or NULL. The first
// that knows the slip wins.
#include "parse/slip.h"

#include "parse/habit.h"
#include "parse/misjoin.h"
#include "support/text.h"

#include <string.h>
#include <uniname.h>
#include <unistr.h>

enum {
  EAGER = 1 << DIALECT_EAGER,
  FUNCTIONAL = EAGER | 1 << DIALECT_NORMAL,
  PURE = 1 << DIALECT_PURE,
  IMP = 1 << DIALECT_IMP,
};

// `place` starts as the token that was found.
typedef const char *Recogniser(const SyntaxError *error, Span *place);

static bool is_in(const SyntaxError *error, unsigned dialects) {
  return (dialects >> error->parser->program->dialect & 1) != 0;
}

// The token so many before the one that was found, or TOKEN_FINISH.
static Token before(const SyntaxError *error, size_t distance) {
  if (distance > error->index)
    return (Token){.kind = TOKEN_FINISH};
  return parser_token(error->parser, error->index - distance);
}

static Span span_before(const SyntaxError *error, size_t distance) {
  return token_span(error->span.source, before(error, distance));
}

static const char *advice_on_character(const SyntaxError *error, uint32_t character) {
  const char *text = error->span.source->text + error->span.start;
  if (character == '`' && is_in(error, FUNCTIONAL))
    return ": a function comes before its arguments, and a string is written \"text\"";
  if (character != 0 && u8_strchr((const uint8_t *)"\"'`“”‘’«»", character) != NULL)
    return is_in(error, FUNCTIONAL) ? ": a string is written \"text\", and a character 'c'"
                                    : ": there are no strings or characters";
  if (strncmp(text, "#lang", strlen("#lang")) == 0)
    return ": there may be one '#lang' line, before the first token";
  if (character == '#')
    return ": a comment starts with '//' or '--'";
  if (character == '@' && is_in(error, FUNCTIONAL))
    return ": lists are joined by 'append', of 'import list'";
  if (character == '^' && is_in(error, FUNCTIONAL))
    return ": there is no operator for powers, and strings are joined by '++'";
  if (character == '^')
    return ": there is no operator for powers";
  if (character == '&' && !is_in(error, PURE))
    return ": conjunction is written '&&' or '/\\'";
  if (character == U'\uFFFD')
    return ": the file was damaged, or is in an encoding that is not read";
  return "";
}

static const char *stray_character(const SyntaxError *error, Span *place) {
  if (error->found != TOKEN_STRAY)
    return NULL;
  place->end = place->start;
  const uint32_t character = source_character(place->source, &place->end);
  Text text = {.arena = error->parser->arena};
  if (diagnostic_is_invisible(character))
    text_format(&text, "invisible character U+%04X", character);
  else
    text_format(&text, "stray character %s, U+%04X", parser_quote(error->parser, *place),
                character);
  char name[UNINAME_MAX];
  if (character >= 0x80 && unicode_character_name(character, name) != NULL)
    text_format(&text, " (%s)", name);
  text_append(&text, advice_on_character(error, character));
  return text_string(&text);
}

// `1.5` where the grammar has no projection to take it for.
static const char *floating_point(const SyntaxError *error, Span *place) {
  const Token whole = before(error, 1);
  const Token fraction = parser_token(error->parser, error->index + 1);
  if (error->found != TOKEN_DOT || whole.kind != TOKEN_INTEGER || fraction.kind != TOKEN_INTEGER ||
      whole.end + 1 != fraction.start)
    return NULL;
  *place = (Span){place->source, whole.start, fraction.end};
  return SLIP_NO_FLOATS;
}

static bool is_in_arm_pattern(const Parser *parser, Span place) {
  enum { REACH = 64 }; // in tokens, so that many slips in one pattern do not take quadratic time
  for (size_t index = parser->next; index-- > 0 && parser->next - index < REACH;) {
    const Token token = parser_token(parser, index);
    if (token.start < place.start && !token_is_in_pattern(token.kind))
      return token.kind == TOKEN_WITH || token.kind == TOKEN_BAR;
  }
  return false;
}

// `x:_` and `x:[]`, and the second colon of `x:y:z`.
static const char *colon_for_cell(const SyntaxError *error, Span *place) {
  const bool is_at_colon =
      error->found == TOKEN_COLON || before(error, 1).kind == TOKEN_COLON ||
      (error->found == TOKEN_CLOSE_SQUARE && before(error, 2).kind == TOKEN_COLON);
  return is_in(error, FUNCTIONAL) && is_at_colon && is_in_arm_pattern(error->parser, *place)
             ? SLIP_CELL
             : NULL;
}

static bool follows_an_arm(const SyntaxError *error, size_t distance) {
  if (!token_has_role(before(error, distance + 1).kind, ROLE_ENDS_OPERAND))
    return false;
  while (distance < error->index && before(error, distance).kind != TOKEN_WITH)
    distance++;
  return distance < error->index;
}

// A line that starts `p ->`, whose pattern was taken for more arguments to the arm above.
static const char *missing_bar(const SyntaxError *error, Span *place) {
  size_t last = error->index;
  while (token_is_in_pattern(parser_token(error->parser, last).kind))
    last++;
  if (!is_in(error, FUNCTIONAL) || parser_token(error->parser, last).kind != TOKEN_ARROW)
    return NULL;
  size_t distance = 0;
  const uint32_t line = source_position(*place).line;
  for (; distance < error->index && source_position(span_before(error, distance + 1)).line == line;
       distance++)
    if (!token_is_in_pattern(before(error, distance + 1).kind))
      return NULL;
  if (!follows_an_arm(error, distance))
    return NULL;
  *place = span_before(error, distance);
  return "this arm needs a '|' before it";
}

static bool is_piece_of_step(TokenKind kind) {
  return token_has_role(kind, ROLE_OPERATOR) || kind == TOKEN_ARROW || kind == TOKEN_NOT ||
         kind == TOKEN_DEFINED_AS || kind == TOKEN_COLON;
}

// Whether this token and the next could be pieces of one step, with no blank between them.
static bool continues_step(const Parser *parser, size_t index) {
  const Token pair[] = {parser_token(parser, index), parser_token(parser, index + 1)};
  for (size_t i = 0; i < 2; i++)
    if (!is_piece_of_step(pair[i].kind) && pair[i].kind != TOKEN_NAME && pair[i].kind != TOKEN_STEP)
      return false;
  return pair[0].end == pair[1].start;
}

// `=b`, `->` or `=b>>` between the terms of a reduction, which the scanner took for other tokens.
static const char *misspelt_step(const SyntaxError *error, Span *place) {
  const Parser *parser = error->parser;
  size_t first = error->index;
  size_t last = error->index;
  const bool prolongs_step =
      before(error, 1).kind == TOKEN_STEP && continues_step(parser, first - 1);
  if (!is_piece_of_step(error->found) || !(error->expected->has[TOKEN_STEP] || prolongs_step))
    return NULL;
  while (first > 0 && continues_step(parser, first - 1))
    first--;
  while (continues_step(parser, last))
    last++;
  const Span step = source_join(parser_span(parser, first), parser_span(parser, last));
  const bool has_shaft = error->found == TOKEN_ARROW || error->found == TOKEN_IMPLIES ||
                         strpbrk(parser_text(parser, step), "=<>") != NULL;
  if (!has_shaft || (source_spells(step, "=") && source_starts_line(span_before(error, 1), " \t")))
    return NULL;
  *place = step;
  return SLIP_STEP;
}

// `\x -> e`, `fun x -> e`, `case e of p -> e` and `x -> e`.
static const char *arrow(const SyntaxError *error, Span *place) {
  if (is_in(error, IMP) || error->expected->has[TOKEN_WITH] ||
      (error->found != TOKEN_ARROW && error->found != TOKEN_IMPLIES))
    return NULL;
  if (error->expected->has[TOKEN_ARROW])
    return "an arm is written 'p -> e'";
  for (size_t distance = 1;; distance++) {
    const TokenKind kind = before(error, distance).kind;
    const Span span = span_before(error, distance);
    if (kind == TOKEN_LAMBDA || kind == TOKEN_DOTLESS_LAMBDA)
      return SLIP_FUNCTION ", with a dot";
    if (source_spells(span, "fun") || source_spells(span, "function") ||
        source_spells(span, "of")) {
      *place = span;
      return source_spells(span, "of") ? SLIP_MATCH : SLIP_FUNCTION;
    }
    if (token_has_role(kind, ROLE_PATTERN | ROLE_CLOSES) || kind == TOKEN_COMMA)
      continue;
    if (error->found != TOKEN_ARROW)
      return NULL;
    return error->expected->has[TOKEN_BAR] ? "the arms of a 'match' are parted by '|'"
                                           : "'->' belongs in a 'match' or a type; " SLIP_FUNCTION;
  }
}

// `x = 1` as a command. At the start it parses as a condition, until the `;` after it.
static const char *equals_for_assignment(const SyntaxError *error, Span *place) {
  const Parser *parser = error->parser;
  const char *const message = "'=' compares; assignment is written ':='";
  if (error->found == TOKEN_EQUALS && error->expected->has[TOKEN_ASSIGN] &&
      !error->expected->has[TOKEN_TIMES])
    return message;
  size_t first = 0;
  while (parser_token(parser, first).kind == TOKEN_OPEN_ROUND)
    first++;
  const bool is_semicolon =
      error->found == TOKEN_SEMICOLON || error->found == TOKEN_TRAILING_SEMICOLON;
  if (!is_in(error, IMP) || !is_semicolon || parser_token(parser, first).kind != TOKEN_NAME ||
      parser_token(parser, first + 1).kind != TOKEN_EQUALS)
    return NULL;
  *place = parser_span(parser, first + 1);
  return message;
}

static const char *quantifier_without_range(const SyntaxError *error, Span *place) {
  const TokenKind opener = before(error, 2).kind;
  const bool lacks_in = opener == TOKEN_FORALL || opener == TOKEN_EXISTS;
  if (!lacks_in && !(error->found == TOKEN_DOT && error->expected->has[TOKEN_RANGE]))
    return NULL;
  if (lacks_in)
    *place = source_join(span_before(error, 2), span_before(error, 1));
  return SLIP_RANGE;
}

// A keyword where a name would fit, if what follows it shows that a name was meant.
static const char *reserved_word(const SyntaxError *error, Span *place) {
  const TokenKind next = parser_token(error->parser, error->index + 1).kind;
  const char first = place->source->text[place->start];
  const bool is_word =
      error->found != TOKEN_NAME && error->found != TOKEN_FINISH && first >= 'a' && first <= 'z';
  const bool is_used = next == TOKEN_EQUALS || next == TOKEN_DOT || next == TOKEN_TIMES ||
                       next == TOKEN_PLUS || next == TOKEN_LESS;
  const bool is_bound = error->expected->has[TOKEN_WILDCARD] &&
                        token_has_role(error->found, ROLE_EXPRESSION) &&
                        !error->expected->has[TOKEN_DOT];
  if (!is_word ||
      !(next == TOKEN_ASSIGN || is_bound || (is_used && error->expected->has[TOKEN_NAME])))
    return NULL;
  return arena_format(error->parser->arena, "'%s' is a reserved word, and cannot be a name",
                      parser_text(error->parser, *place));
}

// A word of another language, which `imp` took for the variable of an assignment.
static const char *foreign_command(const SyntaxError *error, Span *place) {
  static const struct {
    const char *words[4], *message;
  } commands[] = {
      {{"print", "write"}, "output is written '!e'"},
      {{"read", "input"}, "input is written '?x'"},
      {{"for", "repeat"}, "the only loop is 'while b do c'"},
      {{"begin"}, "there is no 'begin ... end'; group commands with '(' and ')'"},
      {{"int", "integer", "var"}, "variables are not declared: each is an integer, at first 0"},
      {{"let", "letrec"}, "a local variable is written 'newvar x := e in c'"},
  };
  if (!is_in(error, IMP) || !error->expected->has[TOKEN_ASSIGN])
    return NULL;
  for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
    for (const char *const *word = commands[i].words; *word != NULL; word++)
      if (source_spells(span_before(error, 1), *word)) {
        *place = span_before(error, 1);
        return commands[i].message;
      }
  return NULL;
}

// In `pure` it is a name, so the error comes at the `=`.
static const char *letrec_in_pure(const SyntaxError *error, Span *place) {
  if (!is_in(error, PURE) || (error->found != TOKEN_EQUALS && error->found != TOKEN_DEFINED_AS))
    return NULL;
  for (size_t distance = 1; before(error, distance).kind == TOKEN_NAME; distance++)
    if (source_spells(span_before(error, distance), "letrec")) {
      *place = span_before(error, distance);
      return "the pure dialect has no 'letrec': its 'let' is already recursive";
    }
  return NULL;
}

static const char *misjoined_definitions(const SyntaxError *error, Span *place) {
  if (!is_in(error, FUNCTIONAL))
    return NULL;
  const Misjoins misjoins =
      misjoin_find_all(error->parser->arena, place->source, error->parser->program->dialect);
  VECTOR_EACH (i, &misjoins)
    if (misjoins.items[i].joiner.start < place->start && place->end <= misjoins.items[i].end) {
      *place = misjoins.items[i].joiner;
      return misjoin_advice(&misjoins.items[i]);
    }
  return NULL;
}

// Two tokens with nothing between them, of which the second does not fit.
static const char *foreign_pair(const SyntaxError *error, Span *place) {
  static const struct {
    const char *text, *message;
  } pairs[] = {
      {"(*", "a comment is written '/* ... */'"},
      {"**", "there is no operator for powers"},
      {"++", "there is no operator '++'"},
      {"+=", "there is no operator '+='; assignment is written ':='"},
      {"-=", "there is no operator '-='; assignment is written ':='"},
      {"/=", "inequality is written '!='"},
      {"=<", "this comparison is written '<='"},
      {";;", "one ';' is enough"},
  };
  const Span both = source_join(span_before(error, 1), *place);
  for (size_t i = 0; error->index > 0 && i < sizeof pairs / sizeof *pairs; i++)
    if (source_spells(both, pairs[i].text)) {
      *place = both;
      return pairs[i].message;
    }
  return NULL;
}

static const char *misplaced_operator(const SyntaxError *error, Span *place) {
  const bool is_value = token_has_role(error->found, ROLE_OPERATOR) ||
                        error->found == TOKEN_COMMA || error->found == TOKEN_OPEN_SQUARE;
  if (token_has_role(error->found, ROLE_COMPARISON) && error->expected->has[TOKEN_TIMES] &&
      !error->expected->has[TOKEN_LESS])
    return "comparisons do not chain; join them with '/\\', as in 'a < b /\\ b < c'";
  if (is_in(error, FUNCTIONAL) && before(error, 1).kind == TOKEN_SEMICOLON &&
      (token_has_role(error->found, ROLE_ENDS_BLOCK) || error->found == TOKEN_IN)) {
    *place = span_before(error, 1);
    return "';' goes between two expressions, and nothing follows this one";
  }
  if (is_in(error, FUNCTIONAL) && before(error, 1).kind == TOKEN_DOT &&
      !error->expected->has[TOKEN_NAME])
    return "this '.' takes a component and needs its number, as in 't.1'; " SLIP_FUNCTION;
  if (is_in(error, PURE) && is_value && error->found != TOKEN_EQUALS &&
      !error->expected->has[TOKEN_EQUALS])
    return "the pure dialect has no operators, tuples or lists: only names, '\\x. e' and 'let'";
  return NULL;
}

static const char *unclosed_text(const SyntaxError *error, Span *place) {
  (void)place;
  if (error->found == TOKEN_OPEN_COMMENT)
    return source_spells(error->span, "{-") ? "this comment has no '-}'"
                                            : "this comment has no '*/'";
  if (error->found == TOKEN_OPEN_STRING)
    return "this string has no closing quote on its line; a line end within one is written '\\n'";
  return NULL;
}

// One token found where another would fit.
static const struct {
  unsigned dialects;
  TokenKind found, expected;
  const char *message;
} confusions[] = {
    {FUNCTIONAL | PURE, TOKEN_ASSIGN, TOKEN_DEFINED_AS, "a definition is written with '='"},
    {FUNCTIONAL | PURE, TOKEN_DOUBLE_EQUALS, TOKEN_DEFINED_AS, "a definition is written with '='"},
    {FUNCTIONAL | IMP, TOKEN_DEFINED_AS, TOKEN_LESS, "'≡' defines; equality is written '='"},
    {IMP, TOKEN_ASSIGN, TOKEN_THEN, "':=' assigns; equality is written '='"},
    {IMP, TOKEN_ASSIGN, TOKEN_DO, "':=' assigns; equality is written '='"},
    {EAGER, TOKEN_OUTPUT, TOKEN_LET,
     "there is no operator '!': 'val r' reads a reference, and '~b' negates"},
    {FUNCTIONAL | IMP, TOKEN_OUTPUT, TOKEN_NOT, "negation is written '~'"},
    {FUNCTIONAL, TOKEN_OPEN_CURLY, TOKEN_LET,
     "there are no braces; group with '(' and ')', and comment with '/*' and '*/'"},
    {FUNCTIONAL, TOKEN_RANGE, TOKEN_CLOSE_SQUARE,
     "a range is written 'range a b', after 'import list'"},
    {FUNCTIONAL, TOKEN_COLON, TOKEN_CONS,
     SLIP_CELL ", and only a name that is being bound may carry a type"},
    {FUNCTIONAL, TOKEN_CONS, TOKEN_DEFINED_AS, "a list can be taken apart only by 'match'"},
    {FUNCTIONAL, TOKEN_WILDCARD, TOKEN_LET, "'_' is a pattern, and has no value"},
    {FUNCTIONAL, TOKEN_COMMA, TOKEN_FINISH, "a tuple needs brackets, as in '(a, b)'"},
    {FUNCTIONAL, TOKEN_TYPE_VARIABLE, TOKEN_LET,
     "a string is written \"text\", and a character 'c'"},
    {FUNCTIONAL, TOKEN_TYPE_VARIABLE, TOKEN_TIMES,
     "a string is written \"text\", and a character 'c'"},
    {FUNCTIONAL, TOKEN_ITEM_END, TOKEN_TIMES, "one ';' is enough"},
    {PURE, TOKEN_STRING, TOKEN_OPEN_ROUND, "the pure dialect has no strings"},
    {PURE, TOKEN_COMMA, TOKEN_IN, "definitions are parted by ';'"},
    {PURE, TOKEN_EQUALS, TOKEN_IN, "the definition before this one needs a ';' at its end"},
    {PURE, TOKEN_EQUALS, TOKEN_FINISH, "definitions are written 'let x = e; y = e in e'"},
};

static const char *confusion(const SyntaxError *error, Span *place) {
  (void)place;
  for (size_t i = 0; i < sizeof confusions / sizeof *confusions; i++)
    if (is_in(error, confusions[i].dialects) && confusions[i].found == error->found &&
        error->expected->has[confusions[i].expected])
      return confusions[i].message;
  return NULL;
}

bool slip_report(const SyntaxError *error) {
  static Recogniser *const recognisers[] = {
      stray_character,    habit_in_item, floating_point, missing_bar,
      misspelt_step,      arrow,         colon_for_cell, misjoined_definitions,
      letrec_in_pure,     foreign_pair,  reserved_word,  equals_for_assignment,
      foreign_command,    unclosed_text, confusion,      quantifier_without_range,
      misplaced_operator,
  };
  for (size_t i = 0; i < sizeof recognisers / sizeof *recognisers; i++) {
    Span place = error->span;
    const char *message = recognisers[i](error, &place);
    if (message != NULL) {
      parser_report(error->parser, SEVERITY_ERROR, place, "%s", message);
      return true;
    }
  }
  return false;
}
