// Text between quotes is read from the source, not from the scanner's view, and stays as it is.
#include "parse/literal.h"

#include "parse/character.h"
#include "support/text.h"

#include <stdlib.h>
#include <string.h>
#include <unistr.h>

enum { MOST_HEX_DIGITS = 6 };

const char *literal_decimal(Arena *arena, Span digits, bool negative) {
  const char *text = digits.source->text;
  while (digits.start + 1 < digits.end && text[digits.start] == '0')
    digits.start++;
  const char *magnitude = arena_copy_text(arena, text + digits.start, digits.end - digits.start);
  return negative && *magnitude != '0' ? arena_format(arena, "-%s", magnitude) : magnitude;
}

static Span between_quotes(Span token) {
  source_character(token.source, &token.start);
  token.end = source_character_start(token.source, token.end - 1);
  return token;
}

// Reads the `{1F600}` after `\u`, and moves the escape's end past it.
static void read_code_point(Parser *parser, Span *escape, Text *text) {
  const char *rest = escape->source->text + escape->end;
  const size_t digits = *rest == '{' ? strspn(rest + 1, "0123456789abcdefABCDEF") : 0;
  if (digits == 0 || digits > MOST_HEX_DIGITS || rest[digits + 1] != '}') {
    parser_report(parser, SEVERITY_ERROR, *escape,
                  "write '\\u{...}' with one to six hexadecimal digits, as in '\\u{1F600}'");
    return;
  }
  escape->end += (uint32_t)digits + 2;
  if (!text_append_character(text, (uint32_t)strtoul(rest + 1, NULL, 16)))
    parser_report(parser, SEVERITY_ERROR, *escape, "no character has this number");
}

// Returns where the escape that starts here ends.
static uint32_t read_escape(Parser *parser, const Source *source, uint32_t start, Text *text) {
  static const char letters[] = "ntr\\\"'";
  static const char meanings[] = "\n\t\r\\\"'";
  Span escape = {source, start, start + 1};
  const char letter = source->text[escape.end];
  source_character(source, &escape.end);
  if (letter == 'u')
    read_code_point(parser, &escape, text);
  else if (letter != '\0' && strchr(letters, letter) != NULL)
    text_append_bytes(text, meanings + (strchr(letters, letter) - letters), 1);
  else
    parser_report(parser, SEVERITY_ERROR, escape,
                  "unknown escape %s: there are \\n \\t \\r \\\\ \\\" \\' and \\u{...}",
                  parser_quote(parser, escape));
  return escape.end;
}

String literal_string(Parser *parser, Span token) {
  const Span inside = between_quotes(token);
  Text text = {.arena = parser->arena};
  for (uint32_t offset = inside.start; offset < inside.end;) {
    if (token.source->text[offset] == '\\')
      offset = read_escape(parser, token.source, offset, &text);
    else
      text_append_bytes(&text, token.source->text + offset++, 1);
  }
  const char *bytes = text_string(&text);
  return (String){bytes, text.length};
}

static bool is_several(String string) {
  return string.length > 0 && (size_t)u8_mbtouc(&(ucs4_t){0}, (const uint8_t *)string.bytes,
                                                string.length) < string.length;
}

const char *literal_character(Parser *parser, Span token) {
  String string = literal_string(parser, token);
  if (is_several(string))
    string = character_compose(parser->arena, string); // a letter and its accent are one
  ucs4_t character = 0;
  if (string.length > 0)
    u8_mbtouc(&character, (const uint8_t *)string.bytes, string.length);
  if (is_several(string))
    parser_report(parser, SEVERITY_ERROR, token,
                  "single quotes hold one character; a string is written \"%s\"",
                  parser_text(parser, between_quotes(token)));
  return arena_format(parser->arena, "%u", character);
}
