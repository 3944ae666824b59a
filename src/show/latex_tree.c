// The font's characters are of one width, so a tree's size is known by counting. Where one would
// outgrow the page, its largest premises are set apart as trees of their own, and named in place.
#include "show/latex.h"

#include <string.h>

// In characters, and in lines of judgements.
enum { PAGE_WIDTH = 155, JUDGEMENT_WIDTH = 70, GAP = 4, NAME_WIDTH = 5, PAGE_HEIGHT = 24 };

typedef struct Tree Tree;
typedef VECTOR(Tree *) Trees;

struct Tree {
  const char *conclusion, *rule;
  Trees premises;
  size_t width, height;
  bool is_apart;
  size_t number; // once it has been named
};

static size_t larger(size_t first, size_t second) {
  return first > second ? first : second;
}

// Returns the roots.
static Trees gather(const Fitter *fitter, const Derivation *derivation) {
  Trees roots = {0};
  Trees path = {0};
  VECTOR_EACH (i, &derivation->judgements) {
    const Judgement *judgement = &derivation->judgements.items[i];
    Tree *tree = ARENA_NEW(fitter->arena, Tree);
    tree->conclusion = fit_judgement(fitter, *judgement, JUDGEMENT_WIDTH);
    tree->rule = judgement->rule;
    path.count = judgement->depth < path.count ? judgement->depth : path.count;
    Trees *siblings = path.count == 0 ? &roots : &VECTOR_LAST(&path)->premises;
    VECTOR_PUSH(fitter->arena, siblings, tree);
    VECTOR_PUSH(fitter->arena, &path, tree);
  }
  return roots;
}

static size_t width_in_place(const Tree *premise) {
  return GAP + (premise->is_apart ? NAME_WIDTH : premise->width);
}

// Sets apart the premises that are too tall, and then the widest, until the rest fit. Returns the
// width of them all.
static size_t set_apart(const Tree *tree, size_t room) {
  size_t width = 0;
  VECTOR_EACH (i, &tree->premises) {
    Tree *premise = tree->premises.items[i];
    premise->is_apart = premise->width > room || premise->height >= PAGE_HEIGHT;
    width += width_in_place(premise);
  }
  for (size_t most = room; width > room && most > 0; most--)
    for (size_t i = tree->premises.count; width > room && i-- > 0;) {
      Tree *premise = tree->premises.items[i];
      width -= width_in_place(premise);
      premise->is_apart |= premise->width >= most;
      width += width_in_place(premise);
    }
  return width;
}

static void measure(Tree *tree) {
  VECTOR_EACH (i, &tree->premises)
    measure(tree->premises.items[i]);
  const size_t width = set_apart(tree, PAGE_WIDTH - strlen(tree->rule));
  tree->width = larger(width, fit_width(tree->conclusion)) + strlen(tree->rule);
  tree->height = 2;
  VECTOR_EACH (i, &tree->premises)
    if (!tree->premises.items[i]->is_apart)
      tree->height = larger(tree->height, tree->premises.items[i]->height + 1);
}

typedef struct {
  Text *document;
  Arena *arena;
  Trees waiting;
  size_t *part_count;
} Writer;

static void write_tree(Writer *writer, const Tree *tree);

static void write_premise(Writer *writer, Tree *premise) {
  if (!premise->is_apart) {
    write_tree(writer, premise);
    return;
  }
  premise->number = ++*writer->part_count;
  VECTOR_PUSH(writer->arena, &writer->waiting, premise);
  text_format(writer->document, "\\strut$\\mathcal{D}_{%zu}$", premise->number);
}

// Names that are too many for one row go on in the next.
static void write_tree(Writer *writer, const Tree *tree) {
  const bool has_rows = tree->width > PAGE_WIDTH;
  text_format(writer->document, "\\infer{%s}{%s%%\n", tree->rule, has_rows ? "\\shortstack{" : "");
  VECTOR_EACH (i, &tree->premises) {
    const bool ends_row = has_rows && i % (PAGE_WIDTH / (GAP + NAME_WIDTH)) == 0;
    if (i > 0)
      text_append(writer->document, ends_row ? "\\\\%\n" : "\\qquad\n");
    write_premise(writer, tree->premises.items[i]);
  }
  text_append(writer->document, has_rows ? "}}{" : "}{");
  latex_escape(writer->document, tree->conclusion, strlen(tree->conclusion));
  text_append(writer->document, "}%\n");
}

void latex_trees(Text *document, const Fitter *fitter, const Derivation *derivation,
                 size_t *part_count) {
  Writer writer = {document, fitter->arena, gather(fitter, derivation), NULL};
  writer.part_count = part_count;
  VECTOR_EACH (i, &writer.waiting)
    measure(writer.waiting.items[i]);
  VECTOR_EACH (i, &writer.waiting) {
    const Tree *tree = writer.waiting.items[i];
    text_append(document, "\\tree{");
    if (tree->is_apart)
      text_format(document, "$\\mathcal{D}_{%zu}$:\\quad", tree->number);
    write_tree(&writer, tree);
    text_append(document, "}\n");
  }
}
