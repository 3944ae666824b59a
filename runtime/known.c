// Normal forms that have names. A form's code is its nodes in prefix order, with each bound
// variable as its distance from its binder. So a closed part's code is a stretch of the whole's.
#include "form.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const LamKnownForm *lam_known_forms;

typedef struct {
  size_t start, end;
} Stretch;

typedef struct {
  const LamForm *form;
  FILE *stream;
  size_t length;
  uint32_t *depths;   // by binder
  Stretch *stretches; // by node
  char *code;
} Encoder;

static void encode(Encoder *encoder, uint32_t index, uint32_t depth) {
  const LamNode *node = &encoder->form->nodes[index];
  const LamBinder *binder = &encoder->form->binders[node->binder];
  int written;
  if (node->kind != LAM_NODE_VARIABLE)
    written = fprintf(encoder->stream, node->kind == LAM_NODE_LAMBDA ? "^" : "@");
  else if (binder->is_free)
    written = fprintf(encoder->stream, "(%s)", binder->name);
  else
    written = fprintf(encoder->stream, "%u,", depth - encoder->depths[node->binder]);
  encoder->stretches[index].start = encoder->length;
  encoder->length += (size_t)written;
  if (node->kind == LAM_NODE_LAMBDA)
    encoder->depths[node->binder] = depth++;
  if (node->kind == LAM_NODE_APPLY)
    encode(encoder, node->link, depth);
  if (node->kind != LAM_NODE_VARIABLE)
    encode(encoder, index - 1, depth);
  encoder->stretches[index].end = encoder->length;
}

// The caller frees the code and the stretches.
static Encoder encode_whole(const LamForm *form) {
  char *code = NULL;
  size_t size = 0;
  Encoder encoder = {form, open_memstream(&code, &size),
                     .depths = calloc(form->binder_count, sizeof(uint32_t)),
                     .stretches = calloc(form->node_count, sizeof(Stretch))};
  if (encoder.stream == NULL || encoder.depths == NULL || encoder.stretches == NULL)
    lam_fault_heap();
  encode(&encoder, form->node_count - 1, 0);
  if (fclose(encoder.stream) != 0 || size != encoder.length)
    lam_fault_heap();
  free(encoder.depths);
  encoder.code = code;
  return encoder;
}

char *lam_encode_form(const LamForm *form) {
  const Encoder encoder = encode_whole(form);
  free(encoder.stretches);
  return encoder.code;
}

static const char *name_of(const Encoder *encoder, uint32_t index) {
  const Stretch part = encoder->stretches[index];
  for (const LamKnownForm *known = lam_known_forms; known->name != NULL; known++)
    if (strncmp(known->code, encoder->code + part.start, part.end - part.start) == 0)
      return known->name; // no code is the start of another
  return NULL;
}

// The part's other nodes stay where they are, as ones that nothing reads. Its first is a variable
// whose binder is its own, and so is free to be used again.
static void replace(LamForm *form, uint32_t index, const char *name) {
  uint32_t first = index;
  while (form->nodes[first].kind != LAM_NODE_VARIABLE)
    first = form->nodes[first].kind == LAM_NODE_APPLY ? form->nodes[first].link : first - 1;
  const uint32_t binder = form->nodes[first].binder;
  for (; first < index; first++)
    form->nodes[first] = (LamNode){.kind = LAM_NODE_APPLY};
  form->nodes[index] = (LamNode){LAM_NODE_VARIABLE, binder, LAM_NO_NODE};
  form->binders[binder] = (LamBinder){name, index, index, true};
}

static void name_parts(LamForm *form, const Encoder *encoder, uint32_t index) {
  const LamNode node = form->nodes[index];
  const char *name = name_of(encoder, index);
  if (name != NULL) {
    replace(form, index, name);
    return;
  }
  if (node.kind == LAM_NODE_APPLY)
    name_parts(form, encoder, node.link);
  if (node.kind != LAM_NODE_VARIABLE)
    name_parts(form, encoder, index - 1);
}

void lam_name_known_forms(LamForm *form) {
  const Encoder encoder = encode_whole(form);
  name_parts(form, &encoder, form->node_count - 1);
  free(encoder.stretches);
  free(encoder.code);
}
