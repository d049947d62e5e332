/* Archives and workbooks made in memory, for tests, fuzzers and benchmarks. */
#pragma once

#include <glib.h>

/* `files` has names and texts in turn, and ends with NULL. */
GBytes *pack_zip(const char *const *files);

GBytes *pack_gzip_member(const char *text);

/* Sheets “One” and “Two” with these rows, and the shared strings, all as XML. Style 1 is a time,
 * 2 a date and 3 a number. */
GBytes *pack_xlsx(const char *one, const char *two, const char *strings);
GBytes *pack_ods(const char *one, const char *two);
