// Records live in pages that are made on first use, so a table need not know its size.
#include "support/table.h"

enum { PAGE_RECORDS = 32 };

void *table_at(Table *table, size_t key) {
  const size_t page = key / PAGE_RECORDS;
  while (table->pages.count <= page)
    VECTOR_PUSH(table->arena, &table->pages, NULL);
  if (table->pages.items[page] == NULL)
    table->pages.items[page] = arena_allocate(table->arena, PAGE_RECORDS, table->record_size);
  return table->pages.items[page] + key % PAGE_RECORDS * table->record_size;
}
