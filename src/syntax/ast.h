// The syntax tree of all four dialects. The parser builds it, the resolver ties each name to its
// binder, and every later stage only reads it.
#ifndef SYNTAX_AST_H
#define SYNTAX_AST_H

#include "support/name.h"
#include "support/source.h"
#include "support/vector.h"

#include <stdbool.h>

typedef enum { DIALECT_EAGER, DIALECT_NORMAL, DIALECT_PURE, DIALECT_IMP } Dialect;

// `eager` and `normal`, which have tuples, data and types.
static inline bool dialect_is_applicative(Dialect dialect) {
  return dialect == DIALECT_EAGER || dialect == DIALECT_NORMAL;
}

typedef struct Annotation Annotation;
typedef struct Constructor Constructor;
typedef struct DataType DataType;
typedef struct Pattern Pattern;
typedef struct Expression Expression;
typedef struct Command Command;
typedef VECTOR(Annotation *) Annotations;
typedef VECTOR(Constructor *) Constructors;
typedef VECTOR(Pattern *) Patterns;
typedef VECTOR(Expression *) Expressions;

typedef enum {
  ANNOTATION_VARIABLE,
  ANNOTATION_FUNCTION, // the parameter, then the result
  ANNOTATION_TUPLE,
  ANNOTATION_LIST,
  ANNOTATION_DATA, // any name, until the resolver finds that it is one of the next
  ANNOTATION_INT,
  ANNOTATION_BOOL,
  ANNOTATION_STRING,
  ANNOTATION_REFERENCE,
} AnnotationKind;

// A type as it is written, after a bound name or as a field.
struct Annotation {
  AnnotationKind kind;
  Span span;
  const Name *name; // of a variable, or of a type that has one
  Annotations parts;
  const DataType *data;
};

// One binding occurrence of a name. That of a type is `data NAME`, which no variable can have.
typedef struct {
  const Name *name;
  Span span;
  Annotation *annotation;         // or NULL
  size_t index;                   // dense, below `Program.binder_count`: a key for side tables
  size_t use_count, call_count;   // a call here is a use that is at once applied
  unsigned library_number;        // of a definition in the library, from 1; else 0
  const Constructor *constructor; // what it names, if that is no variable
  const DataType *type;
  const Expression *definition; // what an item defines it as, or as a part of; else NULL
} Binder;

struct Constructor {
  Binder *binder;
  Annotations fields;
  const DataType *type;
  uint32_t number; // from 1, in a program; those of one type follow each other
};

struct DataType {
  const Name *name;
  Span span; // of the name
  Annotations parameters;
  Constructors constructors;
};

// UTF-8, which may hold NULs.
typedef struct {
  const char *bytes;
  size_t length;
} String;

typedef VECTOR(Binder *) Binders;

typedef enum {
  PATTERN_NAME,
  PATTERN_WILDCARD,
  PATTERN_TUPLE,
  PATTERN_INTEGER, // this and the rest only in `match`
  PATTERN_BOOLEAN,
  PATTERN_CONS, // two parts
  PATTERN_LIST,
  PATTERN_STRING,
  PATTERN_CONSTRUCTOR, // a part for each field
} PatternKind;

struct Pattern {
  PatternKind kind;
  Span span;
  union {
    Binder *binder;
    const char *integer; // as in Expression
    bool boolean;
    String string;
    struct {
      Patterns parts;
      const Name *name;
      const Constructor *constructor; // that the name stands for
    };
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
  OPERATOR_JOIN,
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
  PREDEFINED_EXPLODE, // a file that starts by defining one from here to `readline` has items
  PREDEFINED_IMPLODE,
  PREDEFINED_SHOW,
  PREDEFINED_EQUAL,
  PREDEFINED_COMPARE,
  PREDEFINED_STOP,
  PREDEFINED_WRITE,
  PREDEFINED_READLINE,
  PREDEFINED_ERROR,
  PREDEFINED_TYPEERROR,
} Predefined;

typedef enum {
  EXPRESSION_VARIABLE,
  EXPRESSION_PREDEFINED,
  EXPRESSION_INTEGER, // also a character; in `pure`, a Church numeral
  EXPRESSION_BOOLEAN,
  EXPRESSION_STRING,
  EXPRESSION_CONSTRUCTOR,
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
      Binder *binder; // NULL for a free name
    } variable;
    Predefined predefined;
    const char *integer; // decimal with no leading zeros; `-` first if below zero
    bool boolean;
    String string;
    const Constructor *constructor;
    Expressions elements; // of a tuple or list
    struct {
      Pattern *parameter;
      Expression *body;
    } lambda;
    struct {
      Expression *function, *argument;
      const char *subtraction; // for `n -1`, the text `n - 1`, to offer in a fault; else NULL
      const Binder *within;    // the innermost function or item that it is written in, or NULL
      bool joins_lines;        // the argument starts a line
    } apply;
    struct {
      Binder *binder;
      Expression *body;
    } mu;
    struct {
      Definitions definitions;
      Expression *body;
      bool is_open; // it has no `in`, and defines for the terms after it; `()` stands for its body
    } let;          // also `letrec`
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
      Expression *low, *high, *body; // with no range, the first two are NULL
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

// The steps of a reduction that is written out, named by the letters between `=` and `>`.
typedef enum {
  ARROW_ALPHA,
  ARROW_BETA,
  ARROW_DEFINITIONS,
  ARROW_ETA,
  ARROW_NORMAL,
  ARROW_APPLICATIVE,
  ARROW_MANY,
  ARROW_MANY_NORMAL,
  ARROW_MANY_APPLICATIVE,
  ARROW_NORMAL_FORM,
} Arrow;

// What `:s`, `:w` or `:h` claims of the term after a step.
typedef enum { FORM_ANY, FORM_STRONG, FORM_WEAK, FORM_HEAD } NormalForm;

typedef struct {
  Span span; // of the arrow
  Arrow arrow;
  bool is_mirrored; // as in `<b=`
  NormalForm form;
  Expression *term; // the one after it
} WrittenStep;

typedef VECTOR(WrittenStep) WrittenSteps;

// `eval NAME : t STEP t ...` in `pure`, or the same with `conf`.
typedef struct {
  const Name *name;
  Span span; // of the name
  bool ends_normal;
  Expression *first;
  WrittenSteps steps;
} Reduction;

typedef enum {
  ITEM_EXPRESSION,
  ITEM_DEFINITION, // `f x = e`: an open `let` of one definition
  ITEM_LET,        // an open `let` or `letrec`
  ITEM_DATA,
  ITEM_IMPORT,
  ITEM_REDUCTION, // only `check` looks at one
} ItemKind;

typedef struct {
  Span span;
  String name;
  bool is_path; // it is in quotes
} Import;

typedef struct {
  ItemKind kind;
  Span span;
  bool has_end; // `;;` follows it
  union {
    Expression *term;
    DataType *type;
    Import import;
    Reduction *reduction;
  };
  Binders defined;   // what it lets later items name
  size_t term_count; // how many of the program's terms have run once it has
} Item;

typedef VECTOR(Item) Items;

// A file that is imported.
typedef struct {
  const Source *source;
  uint64_t identity[2]; // its device and its inode
  int64_t changed_at;   // in nanoseconds: when the file, or its status, last changed
  Binders exported;
  size_t term_count; // as in Item
} Module;

typedef VECTOR(Module *) Modules;

// `--io`: how the last expression takes the input, and gives the output, as lists.
typedef enum { IO_NONE, IO_BYTES, IO_BITS } Io;

// For `--names`: a definition, and the code of its normal form. See LamKnownForm.
typedef struct {
  const char *name, *code;
} KnownForm;

typedef VECTOR(KnownForm) KnownForms;

typedef struct {
  const Source *source;
  NameTable *names;
  Dialect dialect;
  unsigned tuple_base; // 0 or 1
  bool has_directive;  // it starts with `#lang`
  bool has_letters;    // in `pure`: a name is one letter
  size_t binder_count;
  bool uses_effects; // the predefined `ref` or `callcc`, or `newvar`, occurs

  // What runs, in order: one expression; with `--each-line`, one for each line; or what the items
  // come to. That is their expressions, and an open `let` or `letrec` for each group of
  // definitions, with those of the imports where these are first named. Empty if there is a
  // command.
  Expressions terms;
  bool each_line;

  Io io;
  String first_input; // what follows a binary term in its file
  KnownForms known_forms;

  Items items;               // as they are written; empty unless the text was read as items
  Modules modules;           // each after those that it imports
  Constructors constructors; // by number, but for those of earlier inputs at a prompt
  unsigned library_count;    // the last `library_number`

  // `imp` only. A program that is a single expression has it in `terms`, and no command.
  Command *command;
  Binders variables; // the free ones, sorted by name
  bool has_output;   // a `!` occurs, or the program is an expression
} Program;

#endif
