// page.html with its style and scripts put in, as embed.awk makes it at build time.
#ifndef PAGE_TEMPLATE_H
#define PAGE_TEMPLATE_H

// Stands once in the template, where the program's data goes.
#define TEMPLATE_HOLE "@data@"

extern const char template_text[];

#endif
