/* No picture flag is ignored in silence. One that would put something else in the picture than it
 * asks for is refused, and one that has no effect gets a warning. */
#pragma once

#include "cli/picture-flags.h"
#include "colony/plan.h"

/* The files that a command was asked for. It borrows its pointers. */
typedef struct {
    const FmcPictureFlags *picture;
    const FmcOutput *output;
    GStrv paths; /* may be NULL */
    gboolean follows_ant;
} FmcFileRequest;

/* Before the work: what the colony cannot show. */
gboolean fmc_unused_flags_check(const FmcFileRequest *request, const FmcPlan *plan, GError **error);

/* Before the work: flags that none of the files heeds. */
void fmc_unused_flags_warn(const FmcFileRequest *request);

/* After it: flags that the run gave nothing to show. */
void fmc_unused_flags_warn_of_run(const FmcFileRequest *request);
