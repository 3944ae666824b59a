// A big-step derivation, as it is built. A conclusion is printed above its premises but is known
// after them, so the tree is kept until it is whole.
#ifndef EVAL_DERIVATION_H
#define EVAL_DERIVATION_H

typedef struct Derivation Derivation;

Derivation *derivation_create(void);
void derivation_destroy(Derivation *derivation);

// Starts the judgement `subject ⇓ ...`, as a premise of the innermost one that is open.
// A derivation that grows too large is emptied, and is a fault.
void derivation_open(Derivation *derivation, const char *subject, const char *rule);

// These two act on the innermost open judgement.
void derivation_rename(Derivation *derivation, const char *rule);
void derivation_close(Derivation *derivation, const char *outcome);

// Prints the tree and empties it. A judgement that is still open has `?` for its outcome.
void derivation_write(Derivation *derivation);

#endif
