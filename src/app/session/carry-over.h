/* Which settings the window keeps when the colony or the points change. Each returns new ones. */
#pragma once

#include "colony/registry.h"

/* The same problem, as far as that colony can take it, with that colony's own defaults. */
FmcSettings *fmc_settings_for_colony(const FmcSettings *settings, const FmcColonyClass *colony);

/* Exactly the problem of the settings `in_force`, for the strongest colony and with no limit. */
FmcSettings *fmc_settings_for_handover(const FmcSettings *chosen, const FmcSettings *in_force);

/* What the user has set so far, less what only suited the old points. Unless the user chose it,
 * the colony suits the number of points. */
FmcSettings *fmc_settings_for_points(const FmcSettings *settings, gboolean colony_chosen,
                                     FmcPoints *points);

/* The flags, and a colony that suits them and the points if they name none. Nothing else is added,
 * so that the window runs what `solve` would with that colony. */
FmcSettings *fmc_settings_for_launch(const FmcSettings *flags, const FmcPoints *points);
