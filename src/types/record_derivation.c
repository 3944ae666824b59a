// Keeps the expression and the type of each judgement. They are written only when inference is
// over, since until then a type may still be learnt.
#include "types/record.h"

#include "syntax/print.h"
#include "syntax/scopes.h"
#include "syntax/spelling.h"
#include "syntax/tree.h"
#include "types/show.h"

#include <string.h>

enum { LONGEST_TYPE = 100000 };

typedef struct {
  const Expression *expression;
  Type *type; // NULL until it is known
  size_t depth;
} Claim;

// The variables that a definition has generalised. Within the definition itself they are not yet.
typedef struct {
  VECTOR(Type *) variables;
  size_t first_claim; // that shows them under a `∀`
} Scheme;

struct Proof {
  VECTOR(Claim) claims;
  VECTOR(size_t) open;
  Map schemes; // by binder
  Map waiting; // from each projection that is not decided yet to itself
  Scopes scopes;

  // Of all that items define, a tree's contexts have only what it uses.
  const Expression *root; // of the tree that is being written
  Binders used;           // by that root, each once
  Map last_users;         // by binder: the last root that uses it
};

Proof *record_create_proof(Arena *arena, const Program *program) {
  Proof *proof = ARENA_NEW(arena, Proof);
  proof->scopes.arena = arena;
  VECTOR_EACH (i, &program->terms)
    scopes_add(&proof->scopes, program->terms.items[i], true);
  return proof;
}

// What other files and earlier inputs define is taken as given.
static bool is_recorded(const Typing *typing, Span span) {
  return typing->proof != NULL && span.source == typing->program->source;
}

void record_open(Typing *typing, const Expression *expression) {
  if (!is_recorded(typing, expression->span))
    return;
  Proof *proof = typing->proof;
  const Claim claim = {expression, NULL, proof->open.count};
  VECTOR_PUSH(typing->store.arena, &proof->open, proof->claims.count);
  VECTOR_PUSH(typing->store.arena, &proof->claims, claim);
}

void record_close(Typing *typing, Type *type) {
  if (is_recorded(typing, *typing->store.place))
    typing->proof->claims.items[VECTOR_POP(&typing->proof->open)].type = type;
}

void record_waiting(Typing *typing, const Expression *projection, bool waits) {
  if (typing->proof != NULL)
    map_set(typing->store.arena, &typing->proof->waiting, projection, waits ? projection : NULL);
}

static void gather_generic(TypeStore *store, Type *type, Scheme *scheme) {
  type = type_find(type);
  if (type->level != LEVEL_GENERIC || type->walk == store->walk)
    return;
  type->walk = store->walk;
  if (type->kind == TYPE_VARIABLE)
    VECTOR_PUSH(store->arena, &scheme->variables, type);
  for (size_t i = 0; i < type->part_count; i++)
    gather_generic(store, type->parts[i], scheme);
}

void record_schemes(Typing *typing, const Pattern *pattern) {
  if (typing->proof == NULL)
    return;
  TypeStore *store = &typing->store;
  Binders binders = {0};
  tree_pattern_binders(store->arena, pattern, &binders);
  VECTOR_EACH (i, &binders) {
    Scheme *scheme = ARENA_NEW(store->arena, Scheme);
    scheme->first_claim = is_recorded(typing, pattern->span) ? typing->proof->claims.count : 0;
    store->walk++;
    gather_generic(store, typing->assumptions[binders.items[i]->index].type, scheme);
    map_set(store->arena, &typing->proof->schemes, binders.items[i], scheme);
  }
}

static const char *rule_of(Arena *arena, const Expression *expression) {
  static const char *const rules[] = {
      [EXPRESSION_VARIABLE] = "var",  [EXPRESSION_PREDEFINED] = "const",
      [EXPRESSION_INTEGER] = "int",   [EXPRESSION_BOOLEAN] = "bool",
      [EXPRESSION_STRING] = "string", [EXPRESSION_CONSTRUCTOR] = "con",
      [EXPRESSION_TUPLE] = "tuple",   [EXPRESSION_LIST] = "list",
      [EXPRESSION_LAMBDA] = "abs",    [EXPRESSION_APPLY] = "app",
      [EXPRESSION_MU] = "mu",         [EXPRESSION_LET] = "let",
      [EXPRESSION_LETREC] = "letrec", [EXPRESSION_NEWVAR] = "newvar",
      [EXPRESSION_MATCH] = "match",   [EXPRESSION_IF] = "if",
      [EXPRESSION_WHILE] = "while",   [EXPRESSION_PROJECT] = "proj"};
  const char *rule = rules[expression->kind];
  if (rule == NULL)
    rule = spelling_of_rule(expression->kind == EXPRESSION_UNARY ? expression->unary.operation
                                                                 : expression->binary.operation) +
           strlen("E-");
  return arena_format(arena, "T-%s", rule);
}

static void write_assumption(const Typing *typing, TypeNamer *namer, Text *context, size_t claim,
                             const Binder *binder) {
  Type *type = typing->assumptions[binder->index].type;
  const Scheme *scheme = map_get(&typing->proof->schemes, binder);
  if (type == NULL) // `--let=subst` has had no need of it
    return;
  text_format(context, "%s%s : ", context->length == 0 ? "" : ", ", binder->name->text);
  for (size_t i = 0; scheme != NULL && claim >= scheme->first_claim && i < scheme->variables.count;
       i++)
    text_format(context, "%s%s%s", i == 0 ? "∀" : "",
                show_type(namer, scheme->variables.items[i], LONGEST_TYPE),
                i + 1 == scheme->variables.count ? ". " : " ");
  text_append(context, show_type(namer, type, LONGEST_TYPE));
}

// The type is named before the context, so that a tree's first is written as `type` prints it.
static void add_judgement(const Typing *typing, TypeNamer *namer, Derivation *derivation,
                          size_t index) {
  const Claim *claim = &typing->proof->claims.items[index];
  const PrintOptions printing = print_options_for(typing->program);
  Text subject = {.arena = namer->arena};
  Text context = {.arena = namer->arena};
  derivation->open.count = claim->depth;
  derivation_open(derivation, rule_of(derivation->arena, claim->expression));
  if (claim->type != NULL)
    derivation_set(derivation, PART_OUTCOME, show_type(namer, claim->type, LONGEST_TYPE));
  print_expression(&subject, &printing, claim->expression);
  derivation_set(derivation, PART_SUBJECT, text_string(&subject));
  const Binders binders =
      scopes_at_among(namer->arena, &typing->proof->scopes, claim->expression, typing->proof->used);
  VECTOR_EACH (i, &binders)
    write_assumption(typing, namer, &context, index, binders.items[i]);
  derivation_set(derivation, PART_CONTEXT, context.length == 0 ? NULL : text_string(&context));
}

static void note_use(void *context, const Binder *binder) {
  Proof *proof = context;
  if (binder->definition == NULL || map_get(&proof->last_users, binder) == proof->root)
    return;
  map_set(proof->scopes.arena, &proof->last_users, binder, proof->root);
  VECTOR_PUSH(proof->scopes.arena, &proof->used, (Binder *)binder);
}

static TypeNamer begin_tree(Typing *typing, const Expression *root) {
  typing->proof->root = root;
  typing->proof->used.count = 0;
  tree_each_use(root, note_use, typing->proof);
  return show_begin(&typing->store);
}

// The type of a projection that still waits was only assumed, so its judgement is unfinished, and
// so are those that rest on it. Going backwards, each of those is the next claim that is less deep.
static void retract_undecided(Proof *proof) {
  size_t depth = 0;
  for (size_t i = proof->claims.count; i-- > 0;) {
    Claim *claim = &proof->claims.items[i];
    if (claim->depth < depth || map_get(&proof->waiting, claim->expression) != NULL) {
      claim->type = NULL;
      depth = claim->depth;
    }
  }
}

bool record_write_proof(Typing *typing) {
  if (typing->proof == NULL)
    return true;
  retract_undecided(typing->proof);
  Derivation *derivation = derivation_create(DERIVATION_OF_TYPE);
  TypeNamer namer = {0};
  for (size_t i = 0; i < typing->proof->claims.count && !derivation_is_too_large(derivation); i++) {
    if (typing->proof->claims.items[i].depth == 0)
      namer = begin_tree(typing, typing->proof->claims.items[i].expression);
    namer.arena = arena_create();
    add_judgement(typing, &namer, derivation, i);
    arena_destroy(namer.arena);
  }
  const bool fits = !derivation_is_too_large(derivation);
  if (fits)
    sheet_write_derivation(typing->options.sheet, derivation);
  derivation_destroy(derivation);
  return fits;
}
