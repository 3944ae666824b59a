// Small objects are cut from shared chunks. A large one has a chunk to itself, so that a growing
// vector can be reallocated instead of leaving its old copies behind.
#include "support/arena.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Under AddressSanitizer, all of a shared chunk is poisoned but for the objects themselves.
#if __has_include(<sanitizer/asan_interface.h>)
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)0)
#endif

#if defined(__SANITIZE_ADDRESS__)
#define SANITIZED 1
#elif defined(__has_feature)
#define SANITIZED __has_feature(address_sanitizer)
#else
#define SANITIZED 0
#endif

enum { GAP = SANITIZED ? 16 : 0 }; // after each object, so that an overrun meets poison
enum { CHUNK_SIZE = 64 * 1024, LARGE_SIZE = 4096, ALIGNMENT = 8 };

typedef struct Chunk {
  struct Chunk *previous, *next;
} Chunk;

struct Arena {
  Chunk ring;
  char *room;
  size_t room_size;
};

void *arena_require(void *memory) {
  if (memory == NULL) {
    fputs("lambdac: error: out of memory: the program is too large for this machine\n", stderr);
    exit(EXIT_FAILURE);
  }
  return memory;
}

static void *link_chunk(Chunk *chunk) {
  chunk->previous->next = chunk;
  chunk->next->previous = chunk;
  return chunk + 1;
}

static void *add_chunk(Arena *arena, size_t size) {
  Chunk *chunk = arena_require(calloc(1, sizeof(Chunk) + size));
  *chunk = (Chunk){&arena->ring, arena->ring.next};
  return link_chunk(chunk);
}

Arena *arena_create(void) {
  Arena *arena = arena_require(calloc(1, sizeof(Arena)));
  arena->ring = (Chunk){&arena->ring, &arena->ring};
  return arena;
}

void arena_destroy(Arena *arena) {
  for (Chunk *chunk = arena->ring.next, *next; chunk != &arena->ring; chunk = next) {
    next = chunk->next;
    free(chunk);
  }
  free(arena);
}

void *arena_allocate(Arena *arena, size_t count, size_t size) {
  size_t bytes;
  if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2)
    return arena_require(NULL);
  if (bytes >= LARGE_SIZE)
    return add_chunk(arena, bytes);
  const size_t taken = (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT + GAP;
  if (taken >= arena->room_size) {
    arena->room = add_chunk(arena, CHUNK_SIZE);
    arena->room_size = CHUNK_SIZE;
    ASAN_POISON_MEMORY_REGION(arena->room, CHUNK_SIZE);
  }
  void *object = arena->room;
  arena->room += taken;
  arena->room_size -= taken;
  ASAN_UNPOISON_MEMORY_REGION(object, bytes);
  return object;
}

void *arena_resize(Arena *arena, void *block, size_t old_size, size_t new_size) {
  if (old_size >= LARGE_SIZE && new_size >= LARGE_SIZE)
    return link_chunk(arena_require(realloc((Chunk *)block - 1, sizeof(Chunk) + new_size)));
  void *moved = arena_allocate(arena, 1, new_size);
  if (block != NULL) {
    memcpy(moved, block, old_size < new_size ? old_size : new_size);
    ASAN_POISON_MEMORY_REGION(block, old_size);
  }
  return moved;
}

char *arena_copy_text(Arena *arena, const char *text, size_t length) {
  return memcpy(arena_allocate(arena, length + 1, 1), text, length);
}

char *arena_format_list(Arena *arena, const char *format, va_list arguments) {
  va_list again;
  va_copy(again, arguments);
  const size_t size = (size_t)vsnprintf(NULL, 0, format, again) + 1;
  va_end(again);
  char *text = arena_allocate(arena, size, 1);
  vsnprintf(text, size, format, arguments);
  return text;
}

char *arena_format(Arena *arena, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *text = arena_format_list(arena, format, arguments);
  va_end(arguments);
  return text;
}
