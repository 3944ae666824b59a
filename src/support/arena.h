// Arenas: the compiler allocates piecemeal and frees everything at once.
#ifndef SUPPORT_ARENA_H
#define SUPPORT_ARENA_H

#include <stdarg.h>
#include <stddef.h>

typedef struct Arena Arena;

Arena *arena_create(void);
void arena_destroy(Arena *arena);

// Zeroed room for `count` objects. Never NULL: without memory the process ends with a message.
void *arena_allocate(Arena *arena, size_t count, size_t size);

// Returns what another allocator gave; but if that is NULL, ends the process in the same way.
void *arena_require(void *memory);

// Like `realloc`, for a block that came from here, or NULL. The added room is not zeroed.
void *arena_resize(Arena *arena, void *block, size_t old_size, size_t new_size);

// A NUL-terminated copy of `length` bytes.
char *arena_copy_text(Arena *arena, const char *text, size_t length);

char *arena_format(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *arena_format_list(Arena *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

#define ARENA_NEW(arena, Type) ((Type *)arena_allocate((arena), 1, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_allocate((arena), (count), sizeof(Type)))

#endif
