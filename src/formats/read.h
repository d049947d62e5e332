/* Reading any file, told apart by its content. Everything here may run on any thread.
 *
 * Every error and warning starts with the file's name, and with the line where there is one.
 * FMC_ERROR_AMBIGUOUS names the flag that settles it. */
#pragma once

#include "formats/json/experiment.h"
#include "formats/load.h"
#include "formats/text/reading.h"

#include <formicary/read.h>
#include <gio/gio.h>

/* `options` may be NULL. `display_name` is for messages, and its base name is the default title. */
FmcReading *fmc_read_bytes(GBytes *bytes, const char *display_name, const FmcReadOptions *options,
                           GCancellable *cancellable, GError **error);
FmcReading *fmc_read_file(GFile *file, const FmcReadOptions *options, GCancellable *cancellable,
                          GError **error);

/* NULL, or a warning that names --distance real because rounding spoils these distances. */
char *fmc_rounding_warning(const FmcProblem *problem);
