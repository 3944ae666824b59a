// The smallest pieces of C: atoms and templates, and users' text made safe as strings and
// comments.
#include "codegen/emitter.h"
#include "system/path.h"

#include <inttypes.h>
#include <string.h>
#include <unictype.h>
#include <unistr.h>

enum { LONGEST_QUOTATION = 84 };

void emit_text(Emitter *emitter, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&emitter->listing->text, format, arguments);
  va_end(arguments);
}

void emit_text_line(Emitter *emitter, size_t depth, const char *format, ...) {
  listing_line(emitter->listing, depth, (Span){0});
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&emitter->listing->text, format, arguments);
  va_end(arguments);
}

void emit_line(Emitter *emitter, Span origin) {
  if (emitter->ir->is_debugged && origin.source != NULL) {
    listing_line(emitter->listing, 0, origin);
    emit_text(emitter, "#line %" PRIu32 " ", source_position(origin).line);
    emit_string(emitter, origin.source->path);
  }
  listing_line(emitter->listing, emitter->depth, origin);
}

// `?` is escaped because of trigraphs.
void emit_bytes(Emitter *emitter, String text) {
  emit_text(emitter, "\"");
  for (size_t i = 0; i < text.length; i++) {
    const unsigned char *byte = (const unsigned char *)text.bytes + i;
    if (*byte == '\n')
      emit_text(emitter, "\\n");
    else if (*byte < ' ' || *byte > '~')
      emit_text(emitter, "\\%03o", *byte);
    else
      emit_text(emitter, *byte == '"' || *byte == '\\' || *byte == '?' ? "\\%c" : "%c", *byte);
  }
  emit_text(emitter, "\"");
}

void emit_string(Emitter *emitter, const char *text) {
  emit_bytes(emitter, (String){text, strlen(text)});
}

// Parts the pairs that would end the comment, nest it or start a trigraph, and drops what is
// invisible.
static void emit_comment_text(Emitter *emitter, Span span) {
  const uint8_t *next = (const uint8_t *)span.source->text + span.start;
  const uint8_t *end = (const uint8_t *)span.source->text + span.end;
  ucs4_t previous = ' ';
  for (size_t count = 0; next < end && count < LONGEST_QUOTATION; count++) {
    ucs4_t character;
    const size_t length = (size_t)u8_mbtouc(&character, next, (size_t)(end - next));
    if (!uc_is_graph(character) || uc_is_general_category(character, UC_CATEGORY_C))
      character = ' ';
    if ((previous == '*' && character == '/') || (previous == '/' && character == '*') ||
        (previous == '?' && character == '?'))
      emit_text(emitter, " ");
    if (character != ' ')
      text_append_bytes(&emitter->listing->text, (const char *)next, length);
    else if (previous != ' ')
      emit_text(emitter, " ");
    previous = character;
    next += length;
  }
  emit_text(emitter, "%s%s", previous == ' ' ? "" : " ", next < end ? "... " : "");
}

static void emit_file_name(Emitter *emitter, const Source *source) {
  const char *stem = path_stem(emitter->arena, source->path);
  const Source *name = source_create(emitter->arena, "", stem, strlen(stem));
  emit_comment_text(emitter, (Span){name, 0, (uint32_t)name->length});
}

bool emit_has_quoted(const Emitter *emitter, Span span) {
  return span.source == NULL || emit_line_number(emitter, span) == emitter->quoted_line;
}

void emit_quotation(Emitter *emitter, Span span) {
  if (emit_has_quoted(emitter, span))
    return;
  const Position position = source_position(span);
  emitter->quoted_line = emit_line_number(emitter, span);
  Span line = source_line(span.source, position.line);
  if (position.column > LONGEST_QUOTATION)
    line.start = span.start;
  emit_text_line(emitter, emitter->depth, "/* ");
  if (emitter->quoted_line != position.line)
    emit_file_name(emitter, span.source);
  emit_text(emitter, "%" PRIu32 ": ", position.line);
  emit_comment_text(emitter, line);
  emit_text(emitter, "*/");
}

void emit_name(Emitter *emitter, const Atom *variable, const char *suffix, bool binds) {
  Mentions *mentions = emitter->mentions;
  if (mentions != NULL && !*(bool *)table_at(&mentions->is_noted, variable->id)) {
    *(bool *)table_at(&mentions->is_noted, variable->id) = true;
    VECTOR_PUSH(mentions->is_noted.arena, &mentions->atoms, variable);
  }
  namer_write_variable(&emitter->namer, emitter->listing, variable, binds);
  emit_text(emitter, "%s", suffix);
}

// A function's name in C is that of its code, so the variable for its closure has a suffix.
static const char *value_suffix(const Atom *variable) {
  if (variable->function == NULL)
    return "";
  return variable->function->sort == FUNCTION_THUNK ? "_delayed" : "_closure";
}

void emit_target(Emitter *emitter, const Atom *variable) {
  emit_name(emitter, variable, value_suffix(variable), true);
}

static const char *tag_of(const Atom *object) {
  if (object->sort == ATOM_STRING)
    return "TUPLE";
  if (object->sort == ATOM_LARGE || object->function != NULL)
    return object->sort == ATOM_LARGE ? "LARGE" : "FUNCTION";
  if (ir_is(object->definition, PRIMITIVE_CONS))
    return "CONS";
  return primitive_has_header(object->definition->operation) ? "TUPLE" : "PAIR";
}

static void emit_variable(Emitter *emitter, const Atom *variable) {
  if (nesting_is_local(emitter->layout->nesting, variable)) {
    emit_name(emitter, variable, value_suffix(variable), false);
    return;
  }
  emit_text(emitter, variable->sort == ATOM_STRING ? "LAM_TAGGED(&" : "LAM_TAGGED(");
  emit_name(emitter, variable, value_suffix(variable), false);
  emit_text(emitter, ", LAM_TAG_%s)", tag_of(variable));
}

void emit_atom(Emitter *emitter, const Atom *atom) {
  if (atom->sort == ATOM_VARIABLE || atom->sort == ATOM_LARGE || atom->sort == ATOM_STRING)
    emit_variable(emitter, atom);
  else if (atom->sort == ATOM_CONSTANT)
    emit_template(emitter, "LAM_CONSTANT($k)", &(Step){.operation.variant = atom->variant});
  else if (atom->sort == ATOM_SMALL)
    emit_text(emitter, "LAM_INT(%" PRId64 ")", atom->small);
  else if (kinds_within(atom->kinds, KINDS_BOOLEAN))
    emit_text(emitter, atom->kinds == KIND_TRUE ? "LAM_TRUE" : "LAM_FALSE");
  else
    emit_text(emitter, atom->kinds == KIND_NIL ? "LAM_NIL" : "LAM_UNIT");
}

static void emit_placeholder(Emitter *emitter, char letter, const Step *step) {
  switch (letter) {
  case 'w':
    emit_text(emitter, "%zu", step->operation.width);
    break;
  case 'i':
    emit_text(emitter, "%zu", step->operation.index);
    break;
  case 't':
    emit_string(emitter, step->operation.text);
    break;
  case 'k':
    emit_name(emitter, step->operation.variant->name, "", false);
    break;
  case 's':
    emit_site(emitter, step->span);
    break;
  case 'c':
    emit_name(emitter, step->plan->function->variable, "_code", false);
    break;
  case '|':
    VECTOR_EACH (i, &step->operands) {
      emit_text(emitter, i > 0 ? " | " : "");
      emit_atom(emitter, step->operands.items[i]);
    }
    break;
  case 'r':
    emit_target(emitter, step->result);
    break;
  default:
    emit_atom(emitter, step->operands.items[letter - '0']);
  }
}

void emit_template(Emitter *emitter, const char *pattern, const Step *step) {
  for (; *pattern != '\0'; pattern++) {
    if (*pattern == '$')
      emit_placeholder(emitter, *++pattern, step);
    else
      text_append_bytes(&emitter->listing->text, pattern, 1);
  }
}
