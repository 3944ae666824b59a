// Needs a resolved expression; leaves a term in which each variable has its level, each literal its
// value, and each part the set of its free variables.
//
//   \x. \y. x + 1     becomes     LAMBDA at 1, of LAMBDA at 2 with the free set {1},
//                                 of BINARY, of VARIABLE 1 and the VALUE 1
#include "eval/translate.h"

#include "eval/value.h"
#include "syntax/binders.h"
#include "syntax/tree.h"

enum { NUMERAL_LIMIT = 1000000 };

static Level *level_of(Translator *translator, const Binder *binder) {
  while (translator->levels.count <= binder->index)
    VECTOR_PUSH(translator->arena, &translator->levels, 0);
  return &translator->levels.items[binder->index];
}

void translate_declare(Translator *translator, Binder *binder) {
  *level_of(translator, binder) = ++translator->declared;
  if (binder->library_number != 0)
    VECTOR_PUSH(translator->arena, &translator->library, binder);
}

const Environment *translate_find(Translator *translator, const Environment *environment,
                                  const Binder *binder) {
  const Level level = *level_of(translator, binder);
  const Environment *binding = environment_find(environment, level);
  return level > 0 && binding->level == level ? binding : NULL;
}

void translate_add_constructors(Translator *translator, Constructors constructors) {
  VECTOR_EACH (i, &constructors) {
    const Constructor *added = constructors.items[i];
    while (translator->constructors.count <= added->number) {
      VECTOR_PUSH(translator->arena, &translator->constructors, NULL);
      VECTOR_PUSH(translator->arena, &translator->descriptions, (LamConstructor){0});
    }
    translator->constructors.items[added->number] = added;
    translator->descriptions.items[added->number] =
        (LamConstructor){added->binder->name->text, added->type->constructors.items[0]->number};
  }
}

// Gives levels from `level` to the names whose scope starts at a child, and returns the next.
static Level open_scope(Translator *translator, const Expression *expression, size_t child,
                        Level level) {
  translator->opened.count = 0;
  binders_opened_at(translator->arena, expression, child, &translator->opened);
  VECTOR_EACH (i, &translator->opened)
    *level_of(translator, translator->opened.items[i]) = level++;
  return level;
}

static TermKind binary_kind(Dialect dialect, Operator operation) {
  switch (operation) {
  case OPERATOR_SEQUENCE:
    return TERM_SEQUENCE;
  case OPERATOR_ASSIGN:
    return TERM_ASSIGN;
  case OPERATOR_CONS:
    return TERM_CONS;
  case OPERATOR_AND_THEN:
  case OPERATOR_OR_ELSE:
    return TERM_CONNECTIVE;
  case OPERATOR_AND:
  case OPERATOR_OR:
  case OPERATOR_IMPLIES:
    return dialect == DIALECT_EAGER ? TERM_BINARY : TERM_CONNECTIVE;
  default:
    return TERM_BINARY;
  }
}

static TermKind kind_of(Dialect dialect, const Expression *expression) {
  static const TermKind kinds[EXPRESSION_QUANTIFIER + 1] = {
      [EXPRESSION_BOOLEAN] = TERM_VALUE, [EXPRESSION_TUPLE] = TERM_TUPLE,
      [EXPRESSION_LIST] = TERM_LIST,     [EXPRESSION_LAMBDA] = TERM_LAMBDA,
      [EXPRESSION_APPLY] = TERM_APPLY,   [EXPRESSION_MU] = TERM_MU,
      [EXPRESSION_LET] = TERM_LET,       [EXPRESSION_LETREC] = TERM_LETREC,
      [EXPRESSION_NEWVAR] = TERM_NEWVAR, [EXPRESSION_MATCH] = TERM_MATCH,
      [EXPRESSION_IF] = TERM_IF,         [EXPRESSION_WHILE] = TERM_WHILE,
      [EXPRESSION_UNARY] = TERM_UNARY,   [EXPRESSION_PROJECT] = TERM_PROJECT,
      [EXPRESSION_STRING] = TERM_VALUE,  [EXPRESSION_CONSTRUCTOR] = TERM_VALUE,
  };
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
    return expression->variable.binder != NULL ? TERM_VARIABLE : TERM_FREE_NAME;
  case EXPRESSION_PREDEFINED:
    return expression->predefined >= PREDEFINED_ERROR ? TERM_FAULT : TERM_VALUE;
  case EXPRESSION_INTEGER:
    return dialect == DIALECT_PURE ? TERM_NUMERAL : TERM_VALUE;
  case EXPRESSION_TUPLE:
  case EXPRESSION_LIST:
    return expression->elements.count == 0 ? TERM_VALUE : kinds[expression->kind];
  case EXPRESSION_BINARY:
    return binary_kind(dialect, expression->binary.operation);
  default:
    return kinds[expression->kind];
  }
}

static LamValue constant_value(Translator *translator, const Expression *constant) {
  switch (constant->kind) {
  case EXPRESSION_INTEGER:
    return value_integer(constant->integer);
  case EXPRESSION_BOOLEAN:
    return lam_boolean(constant->boolean);
  case EXPRESSION_TUPLE:
    return LAM_UNIT;
  case EXPRESSION_LIST:
    return LAM_NIL;
  case EXPRESSION_STRING:
    return lam_string(constant->string.bytes, constant->string.length);
  case EXPRESSION_CONSTRUCTOR:
    if (tree_arity(constant) == 0)
      return LAM_CONSTANT(constant->constructor->number);
    break;
  default:
    if (constant->predefined == PREDEFINED_CALLCC && translator->callcc == NULL)
      translator->callcc = constant;
  }
  return value_function(FUNCTION_PREDEFINED, (Function){.occurrence = constant});
}

// Sets all that a term has besides its parts.
static void describe(Translator *translator, Term *term, const Binder *defines) {
  const Expression *source = term->source;
  if (term->kind == TERM_VARIABLE) {
    term->level = term->lowest = *level_of(translator, source->variable.binder);
    term->free = levels_of_one(translator->arena, term->level);
  } else if (term->kind == TERM_FREE_NAME) {
    const Name *name = source->variable.name;
    *map_place(translator->arena, &translator->free_names, name->text, name->length) = translator;
  } else if (term->kind == TERM_VALUE) {
    term->value = constant_value(translator, source);
  } else if (term->kind == TERM_LAMBDA) {
    term->code = value_closure_code(translator->arena, source->lambda.parameter, defines);
  } else if (term->kind == TERM_APPLY) {
    term->library_number = tree_library_number(source);
  } else if (term->kind == TERM_PROJECT) {
    term->index = source->project.index;
  } else if (term->kind == TERM_UNARY) {
    term->operation = source->unary.operation;
  } else if (source->kind == EXPRESSION_BINARY) {
    term->operation = source->binary.operation;
  }
}

// The name by which a recursive function is shown. In `pure` recursion is unfolded instead.
static const Binder *defined_name(Dialect dialect, const Expression *parent, size_t child) {
  if (dialect == DIALECT_PURE || parent->kind != EXPRESSION_LETREC ||
      child == parent->let.definitions.count)
    return NULL;
  return parent->let.definitions.items[child].pattern->binder;
}

// From the last part to the first, so that the set so far is what the later parts need.
static void gather_free(Arena *arena, Term *term) {
  LevelSet *needed_after = ARENA_ARRAY(arena, LevelSet, term->count);
  for (size_t i = term->count; i-- > 0;) {
    needed_after[i] = term->free;
    term->free = levels_unite(arena, term->free, levels_below(term->parts[i]->free, term->level));
  }
  term->needed_after = needed_after;
}

static const Term *translate_at(Translator *translator, const Expression *expression, Level level,
                                const Binder *defines) {
  const Dialect dialect = translator->dialect;
  Term *term = term_create(kind_of(dialect, expression), expression, tree_child_count(expression));
  term->level = level;
  term->free.is_known = true;
  describe(translator, term, defines);
  Level inner = level;
  for (size_t i = 0; i < term->count; i++) {
    inner =
        open_scope(translator, expression, i, binders_close_before(expression, i) ? level : inner);
    const Binder *name = defined_name(dialect, expression, i);
    const Term *part = translate_at(translator, tree_child(expression, i), inner, name);
    term_set_part(term, i, part);
  }
  gather_free(translator->arena, term);
  term->free.is_known &= !translator->keeps_all;
  return term;
}

const Term *translate(Translator *translator, const Expression *expression) {
  return translate_at(translator, expression, translator->declared + 1, NULL);
}

const Term *translate_numeral(Translator *translator, const Term *numeral) {
  if (numeral->expansion != NULL)
    return numeral->expansion;
  const LamValue count = value_integer(numeral->source->integer);
  if (lam_less(LAM_INT(NUMERAL_LIMIT), count))
    lam_fault(LAM_STATUS_EXHAUSTED, term_site(numeral),
              "this numeral is too large to reduce a step at a time: the limit is %d",
              NUMERAL_LIMIT);
  Translator apart = {.arena = translator->arena, .dialect = DIALECT_PURE};
  const Expression *written =
      tree_church_numeral(apart.arena, numeral->source->span, (size_t)(count / LAM_INT(1)));
  return ((Term *)numeral)->expansion = translate(&apart, written);
}
