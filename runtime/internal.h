// What the files of the runtime share with each other and with no one else.
#ifndef LAMBDA_INTERNAL_H
#define LAMBDA_INTERNAL_H

#include "lambda.h"

LAM_INLINE size_t lam_least(size_t first, size_t second) {
  return first < second ? first : second;
}

// The size that an environment variable gives, such as `512M`, or 0 if it is not set.
size_t lam_size_setting(const char *variable);

// How much this process may map, touched or not.
size_t lam_address_limit(void);

// What its control groups allow, or SIZE_MAX. `root` goes before the path of each file.
size_t lam_group_limit(const char *root);

// The memory that this process can hope to use: the machine's, or less under a limit.
size_t lam_available_memory(void);

enum {
  LAM_GUARD_SIZE = 1 << 20, // no frame is this large, so none can step over a guard
  LAM_HUGE_PAGE_SIZE = 2 << 20,
  LAM_BLOCK_SIZE = 4096, // about what refilling a free list brings
};

// So many bytes of memory on each side of a guard.
typedef struct {
  char *guard;
  size_t before, after;
} LamRegion;

// Maps a region of these sizes or, if the system refuses, with the larger halved until it agrees.
// Touching the guard calls `fault`.
LamRegion lam_map_guarded(LamRegion region, void (*fault)(void));

// Calls `function` on the stack at this address, whose end must be a multiple of 16. The symbol is
// spelt out because systems differ in what they put before a C name.
#define LAM_SWITCH_SYMBOL "_lam_call_on"
void lam_call_on(char *stack, size_t size, void (*function)(void)) __asm__(LAM_SWITCH_SYMBOL);

// The address past the stack of `lam_run_on_stack`, or NULL when on another. A spare stack starts
// there, for the Boehm collector: built without threads, that takes all frames to be below its own.
enum { LAM_SPARE_STACK_SIZE = 128 * 1024 };
void *lam_stack_base(void);

// Starts the Boehm collector, which is to run on the present stack. That has this base or, given
// NULL, is the system's.
void lam_start_boehm(void *stack_base);

// LAMBDA_HEAP and LAMBDA_STACK, or their defaults.
size_t lam_heap_cap(void);
size_t lam_stack_cap(void);

// How many bytes to allocate before the next full collection, if the last had these to search.
// A collection has a fixed cost, so it is never less than `least`.
size_t lam_allowance(size_t live, size_t least);

// Memory of the Boehm collector that is not zeroed and is never searched for pointers.
void *lam_allocate_bytes(size_t size);

// unicode.c. A follower is any byte of a character but the first.
enum { LAM_LONGEST_CHARACTER = 4 };
bool lam_is_character(intptr_t number);
bool lam_is_follower(char byte);
size_t lam_encode(uint32_t character, char *bytes);

// The character of valid UTF-8 that ends at `*end`, which moves back to its start.
uint32_t lam_decode_before(const char *bytes, size_t *end);

// The byte of standard input that comes after so many others, or -1. It stays unread.
int lam_peek_byte(size_t distance);

// The next character of standard input, or -1. Every line end is a newline.
int lam_read_character(void);

#define LAM_LONGEST_STRING ((size_t)8 << 30) // in bytes
LAM_COLD _Noreturn void lam_fault_long_string(void);

// An error with a program's own message, which is cut if it is too long.
LAM_COLD _Noreturn void lam_fault_message(const char *bytes, size_t length, LamSite site);

// `lam_fault` in two steps: filling `lam_waiters`, and the rest.
void lam_survey(void);
LAM_COLD _Noreturn void lam_fault_surveyed(LamStatus status, LamSite site, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// The first line of `lam_report`, and its last ones.
void lam_report_line(LamSite site, const char *severity, const char *message);
void lam_report_waiters(LamSite site);

// As in LamProgram.
extern const char *lam_suspects;
void lam_start_debugging(const LamCall *calls);

// If standard error goes where the output does, and that is in the middle of a line, ends the line.
void lam_end_shared_line(void);

enum { LAM_DESCRIPTION_SIZE = 128 };

// A few words for a value in a message, such as `a tuple of 3`. They last until the next call.
const char *lam_describe(LamValue value);
const char *lam_constant_text(LamValue constant);

// Flushes what it can and reports nothing: for use when a fault is already under way.
void lam_flush_quietly(void);

// Sees to it that what has been written is flushed soon. Call it before work that may take long.
void lam_flush_before_work(void);

#endif
