/* --roads and its companions: measuring a command's points along an extract. */
#pragma once

#include "cli/interrupt.h"
#include "formats/read.h"
#include "roads/flags.h"

/* Refuses what is wrong whatever the points are. */
gboolean fmc_road_flags_check(const FmcRoadFlags *flags, const FmcReadOptions *options,
                              GError **error);

/* A new reference to `points` if they need no measuring, and else new points. An experiment's
 * extract is also looked for beside `file`, which may be NULL. Adds to `warnings`. */
FmcPoints *fmc_road_flags_apply(const FmcRoadFlags *flags, const FmcReadOptions *options,
                                FmcPoints *points, const char *file, GPtrArray *warnings,
                                FmcInterrupt *interrupt, GError **error);
