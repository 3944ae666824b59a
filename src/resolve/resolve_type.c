// The names of types, in annotations and in `data`.
#include "parse/character.h"
#include "parse/slip.h"
#include "resolve/library.h"
#include "resolve/resolve.h"
#include "support/suggestion.h"
#include "syntax/tree.h"

#include <string.h>

static const struct {
  const char *name;
  AnnotationKind kind;
  size_t arity;
} built_in[] = {{"int", ANNOTATION_INT, 0},
                {"bool", ANNOTATION_BOOL, 0},
                {"string", ANNOTATION_STRING, 0},
                {"ref", ANNOTATION_REFERENCE, 1}};
enum { BUILT_IN_COUNT = sizeof built_in / sizeof *built_in };

typedef struct {
  Scope *scope;
  bool in_arm;
  const Map *parameters; // of the type that is being declared, or NULL
} Setting;

static const char *advice_on(Scope *scope, const Name *name, Fix *fix) {
  const char *module = library_module_of(scope, scope_type_name(scope, name));
  if (module != NULL) {
    *fix = library_import_fix(scope, module);
    return arena_format(scope->arena, "; it comes with 'import %s'", module);
  }
  if (strcmp(name->text, "of") == 0)
    return "; " SLIP_FIELDS;
  if (strcmp(name->text, "deriving") == 0)
    return "; 'show', 'equal' and 'compare' take any data, with no more said";
  if (strcmp(name->text, "list") == 0)
    return "; the type of a list is written '[int]'";
  Suggestion suggestion = {.typed = name->text};
  for (size_t i = 0; i < BUILT_IN_COUNT; i++)
    suggestion_offer(&suggestion, built_in[i].name);
  for (size_t i = 0; i < scope->items.count && scope->diagnostics->error_count == 0; i++)
    if (scope->items.items[i].kind == ITEM_DATA)
      suggestion_offer(&suggestion, scope->items.items[i].type->name->text);
  if (suggestion.best != NULL && strcmp(suggestion.best, name->text) == 0)
    return "; it is declared later, and only types that follow one another may name each other";
  fix->text = suggestion.best;
  if (suggestion.best != NULL)
    return arena_format(scope->arena, "; did you mean '%s'?", suggestion.best);
  return ": there are 'int', 'bool', 'string', 'ref' and those of 'data'";
}

static void report_unknown(const Setting *setting, const Annotation *type) {
  Scope *scope = setting->scope;
  const char *quoted = diagnostic_quote(scope->arena, type->name->text);
  Fix fix = {.span = character_first_name(type->span)};
  if (setting->in_arm)
    scope_report(scope, SEVERITY_ERROR, type->span, SLIP_CELL "; after one ':', %s would be a type",
                 quoted);
  else
    scope_report(scope, SEVERITY_ERROR, type->span, "unknown type %s%s", quoted,
                 advice_on(scope, type->name, &fix));
  diagnostic_offer_fix(scope->diagnostics, fix);
}

// Gives the type its kind, and returns how many arguments it takes: SIZE_MAX if it is unknown.
static size_t look_up(const Scope *scope, Annotation *type) {
  const Binder *binder = scope_find(scope, scope_type_name(scope, type->name));
  if (binder != NULL) {
    type->data = binder->type;
    return type->data->parameters.count;
  }
  for (size_t i = 0; i < BUILT_IN_COUNT; i++)
    if (strcmp(type->name->text, built_in[i].name) == 0) {
      type->kind = built_in[i].kind;
      return built_in[i].arity;
    }
  return SIZE_MAX;
}

static void resolve_name(const Setting *setting, Annotation *type) {
  Scope *scope = setting->scope;
  const size_t arity = look_up(scope, type);
  if (arity == SIZE_MAX)
    report_unknown(setting, type);
  else if (arity != type->parts.count)
    scope_report(scope, SEVERITY_ERROR, type->span,
                 "the type %s takes %zu argument%s, but has %zu%s",
                 diagnostic_quote(scope->arena, type->name->text), arity, arity == 1 ? "" : "s",
                 type->parts.count,
                 type->parts.count == 0 ? "; a type with its arguments goes in brackets" : "");
}

static void resolve_type(const Setting *setting, Annotation *type) {
  Scope *scope = setting->scope;
  if (!scope_descend(scope, type->span))
    return;
  if (type->kind == ANNOTATION_DATA)
    resolve_name(setting, type);
  if (type->kind == ANNOTATION_VARIABLE && setting->parameters != NULL &&
      map_find(setting->parameters, type->name->text, type->name->length) == NULL)
    scope_report(scope, SEVERITY_ERROR, type->span,
                 "%s is no parameter of this type; name it before the '='", type->name->text);
  VECTOR_EACH (i, &type->parts)
    resolve_type(setting, type->parts.items[i]);
  scope_ascend(scope);
}

void resolve_annotation(Scope *scope, Annotation *type, bool in_arm) {
  resolve_type(&(Setting){scope, in_arm, NULL}, type);
}

static void declare(Scope *scope, Item *item, size_t first) {
  Program *program = scope->program;
  const DataType *type = item->type;
  Binder *binder = tree_binder(scope->arena, type->span, scope_type_name(scope, type->name));
  binder->type = type;
  VECTOR_PUSH(scope->arena, &item->defined, binder);
  VECTOR_EACH (i, &type->constructors) {
    Constructor *constructor = type->constructors.items[i];
    VECTOR_PUSH(scope->arena, &program->constructors, constructor);
    constructor->number = scope->earlier->constructor_count + (uint32_t)program->constructors.count;
    VECTOR_PUSH(scope->arena, &item->defined, constructor->binder);
  }
  VECTOR_EACH (i, &item->defined)
    resolve_binder(scope, item->defined.items[i], first);
}

static void resolve_fields(Scope *scope, const DataType *type) {
  Map parameters = {0};
  VECTOR_EACH (i, &type->parameters) {
    Annotation *parameter = type->parameters.items[i];
    void **place =
        map_place(scope->arena, &parameters, parameter->name->text, parameter->name->length);
    if (*place != NULL)
      scope_report(scope, SEVERITY_ERROR, parameter->span, "%s is bound twice",
                   parameter->name->text);
    *place = parameter;
  }
  VECTOR_EACH (i, &type->constructors) {
    const Constructor *constructor = type->constructors.items[i];
    if (constructor->fields.count > FRONTEND_FIELD_LIMIT)
      scope_report(scope, SEVERITY_ERROR, constructor->binder->span,
                   "this constructor has too many fields: the limit is %d", FRONTEND_FIELD_LIMIT);
    VECTOR_EACH (j, &constructor->fields)
      resolve_type(&(Setting){scope, false, &parameters}, constructor->fields.items[j]);
  }
}

void resolve_data(Scope *scope, Items items) {
  const size_t first = scope->program->binder_count;
  VECTOR_EACH (i, &items)
    declare(scope, &items.items[i], first);
  VECTOR_EACH (i, &items)
    resolve_fields(scope, items.items[i].type);
}
