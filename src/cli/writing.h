/* Writes a command's files, in the order that loses least to a signal. */
#pragma once

#include "cli/interrupt.h"
#include "export/output.h"

/* Data, then pictures, then animations, then data for pipes. A file that fails does not keep the
 * others from being written: the last failure is returned, and earlier ones are printed, like the
 * warnings. */
gboolean fmc_write_paths(const FmcOutput *output, GStrv paths, FmcInterrupt *interrupt,
                         GError **error);
