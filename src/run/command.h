/* The command line that repeats a run. */
#pragma once

#include "model/snapshot.h"

/* FALSE if settings moved in mid-run, or the run was resumed from a file. */
gboolean fmc_command_reproduces(const FmcSnapshot *snapshot);

/* Quoted for a shell, and ending in a comment if it does not reproduce the run. `flags` are more
 * arguments about the input, such as {"--sample", "ukraine", NULL}. Either may be NULL. */
char *fmc_command_line(const FmcSnapshot *snapshot, const char *file, const char *const *flags);
