/* No picture flag is ignored in silence. One that would put something else in the picture than it
 * asks for is refused, and one that has no effect gets a warning. */
#pragma once

#include "cli/files.h"

/* Before the work: what the colony cannot show. */
gboolean fmc_unused_flags_check(const FmcFiles *files, const FmcPlan *plan, GError **error);

/* Before the work: flags that none of the files heeds. */
void fmc_unused_flags_warn(const FmcFiles *files);

/* After it: flags that the run gave nothing to show. */
void fmc_unused_flags_warn_of_run(const FmcFiles *files);
