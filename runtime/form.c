// Needs a normal form; writes it as a term that reads back.
//
// A name may be reused unless the variable that now holds it occurs again inside the new
// abstraction. Each variable knows its next occurrence, so that is one comparison.
#include "form.h"

#include <search.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SUFFIX_SIZE = 12 };

typedef struct {
  const char *text;
  LamBinder *holder; // the innermost variable that is written so, or NULL
  uint32_t suffix;   // the last number that an enclosing abstraction appended to this name
} Spelling;

typedef struct {
  LamForm *form;
  void *spellings; // a `tsearch` tree
} Writer;

static int compare_spellings(const void *left, const void *right) {
  return strcmp(((const Spelling *)left)->text, ((const Spelling *)right)->text);
}

// The spelling of `name` followed by `suffix`, unless that is 0.
static Spelling *find_spelling(Writer *writer, const char *name, uint32_t suffix) {
  const size_t size = strlen(name) + SUFFIX_SIZE;
  Spelling *fresh = malloc(sizeof(Spelling) + size);
  if (fresh == NULL)
    lam_fault_heap();
  *fresh = (Spelling){.text = (char *)(fresh + 1)};
  snprintf((char *)(fresh + 1), size, "%s%.0u", name, suffix);
  Spelling **found = tsearch(fresh, &writer->spellings, compare_spellings);
  if (found == NULL || *found != fresh)
    free(fresh);
  if (found == NULL)
    lam_fault_heap();
  return *found;
}

// Chains the occurrences of each free name under one binder, which then holds that name.
static void gather_free_names(Writer *writer) {
  LamForm *form = writer->form;
  for (const LamNode *node = form->nodes; node < form->nodes + form->node_count; node++) {
    LamBinder *binder = &form->binders[node->binder];
    if (node->kind != LAM_NODE_VARIABLE || !binder->is_free)
      continue;
    Spelling *spelling = find_spelling(writer, binder->name, 0);
    if (spelling->holder == NULL) {
      spelling->holder = binder;
      continue;
    }
    form->nodes[spelling->holder->last].link = binder->next;
    form->nodes[binder->next].binder = (uint32_t)(spelling->holder - form->binders);
    spelling->holder->last = binder->next;
  }
}

static bool would_capture(const Spelling *spelling, uint32_t lambda) {
  return spelling->holder != NULL && spelling->holder->next < lambda;
}

static void write_term(Writer *writer, uint32_t index);

static void write_lambda(Writer *writer, uint32_t index) {
  LamBinder *binder = &writer->form->binders[writer->form->nodes[index].binder];
  Spelling *source = find_spelling(writer, binder->name, 0);
  const uint32_t outer_suffix = source->suffix;
  Spelling *chosen = source;
  while (would_capture(chosen, index))
    chosen = find_spelling(writer, source->text, ++source->suffix);
  LamBinder *outer_holder = chosen->holder;
  chosen->holder = binder;
  binder->name = chosen->text;

  lam_write_text(binder->name);
  if (writer->form->nodes[index - 1].kind == LAM_NODE_LAMBDA) {
    lam_write_text(" ");
    write_lambda(writer, index - 1);
  } else {
    lam_write_text(". ");
    write_term(writer, index - 1);
  }
  chosen->holder = outer_holder;
  source->suffix = outer_suffix;
}

// In a normal form a function is never an abstraction, so only arguments need brackets.
static void write_term(Writer *writer, uint32_t index) {
  const LamNode *node = &writer->form->nodes[index];
  if (node->kind == LAM_NODE_VARIABLE) {
    LamBinder *binder = &writer->form->binders[node->binder];
    binder->next = node->link;
    lam_write_text(binder->name);
  } else if (node->kind == LAM_NODE_LAMBDA) {
    lam_write_text("\\");
    write_lambda(writer, index);
  } else {
    const bool bare = node[-1].kind == LAM_NODE_VARIABLE;
    write_term(writer, node->link);
    lam_write_text(bare ? " " : " (");
    write_term(writer, index - 1);
    lam_write_text(bare ? "" : ")");
  }
}

void lam_write_form(LamForm *form) {
  Writer writer = {.form = form};
  gather_free_names(&writer);
  write_term(&writer, form->node_count - 1);
  while (writer.spellings != NULL) {
    Spelling *root = *(Spelling **)writer.spellings;
    tdelete(root, &writer.spellings, compare_spellings);
    free(root);
  }
}
