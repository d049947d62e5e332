/* What an output may not replace: a file that the command reads, or one that another program
 * changed while the command was at work. */
#pragma once

#include "cli/call.h"

/* `spared` is the operand of an experiment that may be saved over itself, or NULL. */
gboolean fmc_overwrite_check_inputs(const FmcCall *call, GStrv outputs, const char *spared,
                                    GError **error);

/* The digests of what the outputs hold before the work starts. */
GPtrArray *fmc_overwrite_note_contents(GStrv outputs);

/* Replaces each path whose file has changed since by a free one beside it, with a warning. */
void fmc_overwrite_avoid_changed(GStrv outputs, const GPtrArray *digests);
