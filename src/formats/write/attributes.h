/* What a file has besides its content: owner, group, mode, access lists and other attributes. */
#pragma once

#include <glib.h>
#include <sys/stat.h>

/* Makes the open file like the one at `path`, whose status is `old`. FALSE if it cannot be done:
 * only root may give a file away, for one. */
gboolean fmc_attributes_copy(const char *path, const struct stat *old, int descriptor);
