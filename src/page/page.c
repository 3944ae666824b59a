// Needs a program and its marked listings; leaves the template with their data in its hole.
// All markup is made from that data by the scripts. model.js reads the rows that are made here.
#include "page/page.h"

#include "page/parts.h"
#include "page/template.h"
#include "parse/scanner.h"
#include "support/jsonify.h"
#include "syntax/spelling.h"

#include <ctype.h>
#include <string.h>

typedef struct {
  Arena *arena;
  Typing *typing;
  Parts parts;
  const uint32_t *indices; // of the text that was opened last, which offsets refer to
} Writer;

// An object with the text, for tables to be added to.
static json_t *open_text(Writer *writer, const char *bytes, size_t length) {
  writer->indices = jsonify_indices(writer->arena, bytes, length);
  return json_pack("{s:o}", "text", jsonify_bytes(bytes, length));
}

static json_t *add_table(json_t *object, const char *key) {
  json_t *table = json_array();
  json_object_set_new(object, key, table);
  return table;
}

static json_t *add_row(const Writer *writer, json_t *table, size_t offset) {
  json_t *row = json_pack("[o]", jsonify_number(writer->indices[offset]));
  json_array_append_new(table, row);
  return row;
}

static json_t *add_range(const Writer *writer, json_t *table, size_t start, size_t end) {
  json_t *row = add_row(writer, table, start);
  json_array_append_new(row, jsonify_number(writer->indices[end]));
  return row;
}

static json_t *index_or_null(size_t index) {
  return index == PARTS_NONE ? json_null() : jsonify_number(index);
}

static json_t *function_type(const Writer *writer, Span lambda) {
  return jsonify_string(writer->typing == NULL ? NULL
                                               : types_show_function(writer->typing, lambda));
}

// [start, end, binds, identity, the identity of its name in the source]
static void add_name(const Writer *writer, json_t *table, NameMark name, size_t binder) {
  json_t *row = add_range(writer, table, name.start, name.end);
  json_array_append_new(row, jsonify_number(name.binds));
  json_array_append_new(row, jsonify_number(name.identity));
  json_array_append_new(row, index_or_null(binder));
}

// [start, end, parent, kind], and for a function also [name, type]
static void add_part(const Writer *writer, json_t *table, Part part) {
  json_t *row = add_range(writer, table, part.span.start, part.span.end);
  json_array_append_new(row, index_or_null(part.parent));
  json_array_append_new(row, jsonify_string(part.kind));
  if (part.lambda.source != NULL) {
    json_array_append_new(row, jsonify_string(part.name == NULL ? NULL : part.name->text));
    json_array_append_new(row, function_type(writer, part.lambda));
  }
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
static void add_tokens(const Writer *writer, json_t *table, const Program *program) {
  Scanner *scanner = scanner_create(writer->arena, program->source);
  scanner_read_directive(scanner);
  scanner_begin(scanner, program->dialect);
  for (Token token; (token = scanner_next(scanner)).kind != TOKEN_FINISH;)
    json_array_append_new(add_range(writer, table, token.start, token.end),
                          jsonify_string(color_of(token.kind)));
}

static json_t *describe_source(Writer *writer, const Program *program) {
  const Parts *parts = &writer->parts;
  json_t *source = open_text(writer, program->source->text, program->source->length);
  add_tokens(writer, add_table(source, "tokens"), program);
  json_t *table = add_table(source, "parts");
  VECTOR_EACH (i, &parts->parts)
    add_part(writer, table, parts->parts.items[i]);
  table = add_table(source, "names");
  VECTOR_EACH (i, &parts->names)
    add_name(writer, table, parts->names.items[i], parts->names.items[i].identity);
  return source;
}

// [start, part], and where a function opens also [summary, type]
static void add_line(const Writer *writer, json_t *table, LineMark line) {
  json_t *row = add_row(writer, table, line.offset);
  json_array_append_new(row, index_or_null(parts_owner(&writer->parts, line.origin)));
  if (line.opens_function) {
    json_array_append_new(row, jsonify_string(line.summary));
    json_array_append_new(row, function_type(writer, line.origin));
  }
}

static json_t *describe_listing(Writer *writer, const Listing *listing) {
  json_t *sheet = open_text(writer, listing->text.bytes, listing->text.length);
  json_t *table = add_table(sheet, "lines");
  VECTOR_EACH (i, &listing->lines)
    add_line(writer, table, listing->lines.items[i]);
  table = add_table(sheet, "names");
  VECTOR_EACH (i, &listing->names) {
    const NameMark name = listing->names.items[i];
    add_name(writer, table, name, parts_binder(&writer->parts, name.origin));
  }
  return sheet;
}

static const char *last_type(Typing *typing) {
  const char *types = typing == NULL ? NULL : types_show_program(typing, &(Diagnostics){0});
  const char *last = types == NULL ? NULL : strrchr(types, '\n');
  return last != NULL ? last + 1 : types;
}

static json_t *describe_shared(Writer *writer, const Program *program, const PageStages *stages) {
  json_t *shared = json_object();
  json_object_set_new(shared, "path", jsonify_string(program->source->path));
  json_object_set_new(shared, "dialect", jsonify_string(spelling_of_dialect(program->dialect)));
  json_object_set_new(shared, "type", jsonify_string(last_type(writer->typing)));
  json_object_set_new(shared, "opening", jsonify_number(stages->opening));
  json_object_set_new(shared, "source", describe_source(writer, program));
  json_object_set_new(shared, "cps", describe_listing(writer, &stages->cps));
  return shared;
}

static json_t *describe_version(Writer *writer, const PageVersion *version) {
  json_t *sheets = json_array();
  json_array_append_new(sheets, describe_listing(writer, &version->opt));
  json_array_append_new(sheets, describe_listing(writer, &version->closures));
  json_array_append_new(sheets, describe_listing(writer, &version->c));
  return sheets;
}

// The only way by which users' text gets into the page. It leaves no `<`, so it cannot end its
// element; in JSON that character stands only within strings, where it has an escape.
static void embed(Text *page, json_t *document) {
  Text json = {.arena = arena_create()};
  jsonify_write(&json, document);
  const char *rest = text_string(&json);
  for (const char *bracket; (bracket = strchr(rest, '<')) != NULL; rest = bracket + 1) {
    text_append_bytes(page, rest, (size_t)(bracket - rest));
    text_append(page, "\\u003c");
  }
  text_append(page, rest);
  arena_destroy(json.arena);
}

// Each version is a document on a line of its own, so that the page need not parse it until it is
// shown.
Text page_write(Arena *arena, const Program *program, Typing *typing, const PageStages *stages) {
  Writer writer = {arena, typing, parts_collect(arena, program), NULL};
  const char *hole = strstr(template_text, TEMPLATE_HOLE);
  Text page = {.arena = arena};
  text_append_bytes(&page, template_text, (size_t)(hole - template_text));
  embed(&page, describe_shared(&writer, program, stages));
  for (size_t i = 0; i < stages->count; i++) {
    text_append(&page, "\n");
    embed(&page, describe_version(&writer, &stages->versions[i]));
  }
  text_append(&page, hole + strlen(TEMPLATE_HOLE));
  return page;
}
