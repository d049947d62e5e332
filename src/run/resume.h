/* Whether a plan goes on with a saved run, or is another run that only takes over its tours. */
#pragma once

#include "colony/colony.h"
#include "model/snapshot.h"

/* The first setting whose change needs a new run, or FMC_SETTING_COUNT if there is none. */
FmcSettingId fmc_resume_obstacle(const FmcSettings *saved, const FmcSettings *next);

/* For --resume: refuses such a setting by the name of its flag. */
gboolean fmc_resume_check(const FmcSettings *saved, const FmcSettings *next, GError **error);

gboolean fmc_resume_is_same_run(const FmcSnapshot *saved, const FmcProblem *problem,
                                const FmcSettings *settings);

/* Whether the saved run holds all that this colony needs to go on exactly. */
gboolean fmc_resume_has_state(const FmcSnapshot *saved, const FmcColonyClass *colony);

/* Whether the run has used up the iterations or the time that `settings` allow. */
gboolean fmc_resume_is_at_limit(const FmcSnapshot *saved, const FmcSettings *settings);
