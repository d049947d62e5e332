/* Which encoding a text is in. */
#pragma once

#include <glib.h>

/* By a byte-order mark, or by the zeros of UTF-16. NULL if there are neither. */
const char *fmc_encoding_marked(const char *data, gsize size);

/* By an XML declaration, or NULL. */
char *fmc_encoding_declared(const char *data, gsize size);

/* The likeliest legacy code page of a text that is not UTF-8. */
char *fmc_encoding_guess(const char *data, gsize size);
