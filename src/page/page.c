// Needs a program and its marked listings; leaves the template with their data in its hole.
// All markup is made from that data by the scripts. model.js reads the rows that are written here.
#include "page/page.h"

#include "page/json.h"
#include "page/parts.h"
#include "page/template.h"
#include "parse/scanner.h"
#include "syntax/spelling.h"

#include <ctype.h>
#include <string.h>

typedef struct {
  Arena *arena;
  Text *json;
  Typing *typing;
  Parts parts;
  const uint32_t *indices; // of the text that was written last, which offsets refer to
} Writer;

static void write_text(Writer *writer, const char *bytes, size_t length) {
  json_key(writer->json, "text");
  json_bytes(writer->json, bytes, length);
  writer->indices = json_indices(writer->arena, bytes, length);
}

static void open_table(Writer *writer, const char *key) {
  json_key(writer->json, key);
  json_open(writer->json, '[');
}

static void open_row(Writer *writer, size_t offset) {
  json_open(writer->json, '[');
  json_number(writer->json, writer->indices[offset]);
}

static void open_range(Writer *writer, size_t start, size_t end) {
  open_row(writer, start);
  json_number(writer->json, writer->indices[end]);
}

static void write_index(Writer *writer, size_t index) {
  if (index == PARTS_NONE)
    json_null(writer->json);
  else
    json_number(writer->json, index);
}

static void write_function_type(Writer *writer, Span lambda) {
  json_string(writer->json,
              writer->typing == NULL ? NULL : types_show_function(writer->typing, lambda));
}

// [start, end, binds, identity, the identity of its name in the source]
static void write_name(Writer *writer, NameMark name, size_t binder) {
  open_range(writer, name.start, name.end);
  json_number(writer->json, name.binds);
  json_number(writer->json, name.identity);
  write_index(writer, binder);
  json_close(writer->json, ']');
}

// [start, end, parent, kind], and for a function also [name, type]
static void write_part(Writer *writer, Part part) {
  open_range(writer, part.span.start, part.span.end);
  write_index(writer, part.parent);
  json_string(writer->json, part.kind);
  if (part.lambda.source != NULL) {
    json_string(writer->json, part.name == NULL ? NULL : part.name->text);
    write_function_type(writer, part.lambda);
  }
  json_close(writer->json, ']');
}

static const char *color_of(TokenKind kind) {
  if (kind == TOKEN_NAME)
    return "word";
  if (kind == TOKEN_INTEGER || kind == TOKEN_TRUE || kind == TOKEN_FALSE || kind == TOKEN_STRING ||
      kind == TOKEN_CHARACTER)
    return "literal";
  return kind == TOKEN_LAMBDA || isalpha((unsigned char)*token_symbol(kind)) ? "keyword" : "sign";
}

// [start, end, colour]. What lies between tokens is blank or a comment.
static void write_tokens(Writer *writer, const Program *program) {
  Scanner *scanner = scanner_create(writer->arena, program->source);
  scanner_read_directive(scanner);
  scanner_begin(scanner, program->dialect);
  open_table(writer, "tokens");
  for (Token token; (token = scanner_next(scanner)).kind != TOKEN_FINISH;) {
    open_range(writer, token.start, token.end);
    json_string(writer->json, color_of(token.kind));
    json_close(writer->json, ']');
  }
  json_close(writer->json, ']');
}

static void write_source(Writer *writer, const Program *program) {
  const Parts *parts = &writer->parts;
  json_open(writer->json, '{');
  write_text(writer, program->source->text, program->source->length);
  write_tokens(writer, program);
  open_table(writer, "parts");
  VECTOR_EACH (i, &parts->parts)
    write_part(writer, parts->parts.items[i]);
  json_close(writer->json, ']');
  open_table(writer, "names");
  VECTOR_EACH (i, &parts->names)
    write_name(writer, parts->names.items[i], parts->names.items[i].identity);
  json_close(writer->json, ']');
  json_close(writer->json, '}');
}

// [start, part], and where a function opens also [summary, type]
static void write_line(Writer *writer, LineMark line) {
  open_row(writer, line.offset);
  write_index(writer, parts_owner(&writer->parts, line.origin));
  if (line.opens_function) {
    json_string(writer->json, line.summary);
    write_function_type(writer, line.origin);
  }
  json_close(writer->json, ']');
}

static void write_listing(Writer *writer, const Listing *listing) {
  json_open(writer->json, '{');
  write_text(writer, listing->text.bytes, listing->text.length);
  open_table(writer, "lines");
  VECTOR_EACH (i, &listing->lines)
    write_line(writer, listing->lines.items[i]);
  json_close(writer->json, ']');
  open_table(writer, "names");
  VECTOR_EACH (i, &listing->names) {
    const NameMark name = listing->names.items[i];
    write_name(writer, name, parts_binder(&writer->parts, name.origin));
  }
  json_close(writer->json, ']');
  json_close(writer->json, '}');
}

static void write_heading(Writer *writer, const Program *program) {
  Diagnostics silent = {0};
  json_key(writer->json, "path");
  json_string(writer->json, program->source->path);
  json_key(writer->json, "dialect");
  json_string(writer->json, spelling_of_dialect(program->dialect));
  json_key(writer->json, "type");
  const char *types = writer->typing == NULL ? NULL : types_show_program(writer->typing, &silent);
  const char *last = types == NULL ? NULL : strrchr(types, '\n');
  json_string(writer->json, last != NULL ? last + 1 : types);
}

static void write_shared(Writer *writer, const Program *program, const PageStages *stages) {
  json_open(writer->json, '{');
  write_heading(writer, program);
  json_key(writer->json, "opening");
  json_number(writer->json, stages->opening);
  json_key(writer->json, "source");
  write_source(writer, program);
  json_key(writer->json, "cps");
  write_listing(writer, &stages->cps);
  json_close(writer->json, '}');
}

// Each version is a document of its own, so that the page need not parse it until it is shown.
static void write_version(Writer *writer, const PageVersion *version) {
  json_next_document(writer->json);
  json_open(writer->json, '[');
  write_listing(writer, &version->opt);
  write_listing(writer, &version->closures);
  write_listing(writer, &version->c);
  json_close(writer->json, ']');
}

Text page_write(Arena *arena, const Program *program, Typing *typing, const PageStages *stages) {
  Text json = {.arena = arena};
  Writer writer = {arena, &json, typing, parts_collect(arena, program), NULL};
  write_shared(&writer, program, stages);
  for (size_t i = 0; i < stages->count; i++)
    write_version(&writer, &stages->versions[i]);

  const char *hole = strstr(template_text, TEMPLATE_HOLE);
  Text page = {.arena = arena};
  text_append_bytes(&page, template_text, (size_t)(hole - template_text));
  text_append_bytes(&page, json.bytes, json.length);
  text_append(&page, hole + strlen(TEMPLATE_HOLE));
  return page;
}
