/* A flag for each row of the table of settings. */
#pragma once

#include "model/settings.h"

/* Parsing fills `settings`, which must outlive the group. The group is shown by --help-settings. */
GOptionGroup *fmc_settings_option_group(FmcSettings *settings);

/* Overrides `settings` with those that `chosen` has. If that changes the colony, it drops the
 * older settings that were only the old colony's. A new limit replaces both old ones. */
void fmc_settings_override(FmcSettings *settings, const FmcSettings *chosen);

/* Whether these flags ask for another run than the one that an experiment file holds. */
gboolean fmc_settings_ask_for_new_run(const FmcSettings *chosen);
