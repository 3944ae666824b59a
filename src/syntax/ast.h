// The syntax tree of all four dialects. The parser builds it, the resolver ties each name to its
// binder, and every later stage only reads it.
#ifndef SYNTAX_AST_H
#define SYNTAX_AST_H

#include "support/name.h"
#include "support/source.h"
#include "support/vector.h"

#include <stdbool.h>

typedef enum { DIALECT_EAGER, DIALECT_NORMAL, DIALECT_PURE, DIALECT_IMP } Dialect;

typedef struct Annotation Annotation;
typedef struct Pattern Pattern;
typedef struct Expression Expression;
typedef struct Command Command;
typedef VECTOR(Pattern *) Patterns;
typedef VECTOR(Expression *) Expressions;

// A type as it is written after a bound name.
struct Annotation {
  enum { ANNOTATION_INT, ANNOTATION_BOOL, ANNOTATION_FUNCTION } kind;
  Span span;
  const Annotation *parameter, *result;
};

// One binding occurrence of a name.
typedef struct {
  const Name *name;
  Span span;
  const Annotation *annotation; // or NULL
  size_t index;                 // dense, below `Program.binder_count`: a key for side tables
  size_t use_count;
} Binder;

typedef VECTOR(Binder *) Binders;

typedef enum {
  PATTERN_NAME,
  PATTERN_WILDCARD,
  PATTERN_TUPLE,
  PATTERN_INTEGER, // this and the rest only in `match`
  PATTERN_BOOLEAN,
  PATTERN_CONS, // two parts
  PATTERN_LIST,
} PatternKind;

struct Pattern {
  PatternKind kind;
  Span span;
  union {
    Binder *binder;
    const char *integer; // as in Expression
    bool boolean;
    Patterns parts;
  };
};

// `f x y = e` is stored as `f = \x. \y. e`.
typedef struct {
  Pattern *pattern;
  Expression *value;
} Definition;

typedef struct {
  Pattern *pattern;
  Expression *body;
} Arm;

typedef VECTOR(Definition) Definitions;
typedef VECTOR(Arm) Arms;

typedef enum {
  OPERATOR_ADD,
  OPERATOR_SUBTRACT,
  OPERATOR_MULTIPLY,
  OPERATOR_DIVIDE,
  OPERATOR_REMAINDER,
  OPERATOR_EQUAL,
  OPERATOR_NOT_EQUAL,
  OPERATOR_LESS,
  OPERATOR_LESS_EQUAL,
  OPERATOR_GREATER,
  OPERATOR_GREATER_EQUAL,
  OPERATOR_SAME_REFERENCE,
  OPERATOR_AND,      // /\ in any dialect; whether it skips its right operand is up to the dialect
  OPERATOR_OR,       // \/
  OPERATOR_IMPLIES,  // =>
  OPERATOR_IFF,      // <=>
  OPERATOR_AND_THEN, // &&
  OPERATOR_OR_ELSE,  // ||
  OPERATOR_CONS,
  OPERATOR_ASSIGN,
  OPERATOR_SEQUENCE,
  OPERATOR_NEGATE, // this and the next take one operand
  OPERATOR_NOT,
} Operator;

// `skip`, `True` and `False` are not here: the resolver turns them into literals.
typedef enum {
  PREDEFINED_CALLCC,
  PREDEFINED_REF,
  PREDEFINED_VAL,
  PREDEFINED_NOT,
  PREDEFINED_PRINT,
  PREDEFINED_READ,
  PREDEFINED_REC,
  PREDEFINED_ERROR,
  PREDEFINED_TYPEERROR,
} Predefined;

typedef enum {
  EXPRESSION_VARIABLE,
  EXPRESSION_PREDEFINED,
  EXPRESSION_INTEGER, // in `pure`, a Church numeral
  EXPRESSION_BOOLEAN,
  EXPRESSION_TUPLE,
  EXPRESSION_LIST,
  EXPRESSION_LAMBDA, // one parameter: `\x y. e` is `\x. \y. e`
  EXPRESSION_APPLY,
  EXPRESSION_MU,
  EXPRESSION_LET,    // in `pure`, one definition that does not name itself
  EXPRESSION_LETREC, // in `pure`, one that does. Every pattern is a name.
  EXPRESSION_NEWVAR,
  EXPRESSION_MATCH,
  EXPRESSION_IF,
  EXPRESSION_WHILE,
  EXPRESSION_UNARY,
  EXPRESSION_BINARY,
  EXPRESSION_PROJECT,
  EXPRESSION_QUANTIFIER, // `imp` only
} ExpressionKind;

// Brackets leave no node. They are outside the span of the expression that they enclose, and
// inside that of its parent: in `(f) x` the application starts at the bracket.
struct Expression {
  ExpressionKind kind;
  Span span;
  union {
    struct {
      const Name *name;
      Binder *binder; // NULL for a free name of `pure`
    } variable;
    Predefined predefined;
    const char *integer; // decimal with no leading zeros; `-` first if below zero
    bool boolean;
    Expressions elements; // of a tuple or list
    struct {
      Pattern *parameter;
      Expression *body;
    } lambda;
    struct {
      Expression *function, *argument;
      const char *subtraction; // for `n -1`, the text `n - 1`, to offer in a fault; else NULL
    } apply;
    struct {
      Binder *binder;
      Expression *body;
    } mu;
    struct {
      Definitions definitions;
      Expression *body;
    } let; // also `letrec`
    struct {
      Binder *binder;
      Expression *initial, *body;
    } newvar;
    struct {
      Expression *subject;
      Arms arms;
    } match;
    struct {
      Expression *condition, *consequent, *alternative;
    } branch;
    struct {
      Expression *condition, *body;
    } loop;
    struct {
      Operator operation;
      Expression *operand;
    } unary;
    struct {
      Operator operation;
      Expression *left, *right;
    } binary;
    struct {
      Expression *tuple;
      size_t index; // from 0, whatever the program's base
    } project;
    struct {
      bool universal;
      Binder *binder;
      Expression *low, *high, *body;
    } quantifier;
  };
};

typedef enum {
  COMMAND_SKIP,
  COMMAND_FAIL,
  COMMAND_ASSIGN,
  COMMAND_OUTPUT,
  COMMAND_INPUT,
  COMMAND_SEQUENCE,
  COMMAND_IF,
  COMMAND_WHILE,
  COMMAND_NEWVAR,
  COMMAND_CATCH,
} CommandKind;

// A command of `imp`. The front end has checked that integers and conditions are not mixed.
struct Command {
  CommandKind kind;
  Span span;
  union {
    struct {
      Expression *target; // a variable
      Expression *value;
    } assign;
    Expression *output;
    Expression *input; // a variable
    struct {
      Command *first, *second;
    } sequence;
    struct {
      Expression *condition;
      Command *consequent, *alternative;
    } branch;
    struct {
      Expression *condition;
      Command *body;
    } loop;
    struct {
      Binder *binder;
      Expression *initial;
      Command *body;
    } newvar;
    struct {
      Command *body, *handler;
    } catchin;
  };
};

typedef struct {
  const Source *source;
  NameTable *names;
  Dialect dialect;
  unsigned tuple_base; // 0 or 1
  size_t binder_count;
  bool uses_effects; // the predefined `ref` or `callcc`, or `newvar`, occurs

  // One expression; with `--each-line`, one for each line. Empty if there is a command.
  Expressions terms;
  bool each_line;

  // `imp` only. A program that is a single condition has it in `terms`, and no command.
  Command *command;
  Binders variables; // the free ones, sorted by name
  bool has_output;   // a `!` occurs, or the program is a condition

  // At a prompt, the one term is a `let` or `letrec` that had no `in`, and `()` stands for its
  // body; in `pure`, a chain of them. `defined` is what it binds, in source order.
  bool is_definition;
  Binders defined;
} Program;

#endif
