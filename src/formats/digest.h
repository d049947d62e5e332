/* Telling whether another program has changed a file. Times and sizes can stay the same through a
 * change, and move without one, so the content decides. */
#pragma once

#include <glib.h>

char *fmc_digest_of_bytes(GBytes *bytes);

/* NULL unless there is a regular file that can be read. */
char *fmc_digest_of_file(const char *path);

/* Whether writing there would destroy content other than that with the digest `known`, which is
 * NULL if there was no file. */
gboolean fmc_file_has_changed(const char *path, const char *known);

/* Whether both lead to one regular file, by whatever links. */
gboolean fmc_is_same_file(const char *a, const char *b);
