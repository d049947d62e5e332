/* A flag for each row of the table of settings. */
#pragma once

#include "model/settings.h"

/* Parsing fills `settings`, which must outlive the group. The group is shown by --help-settings. */
GOptionGroup *fmc_settings_option_group(FmcSettings *settings);

/* Overrides `settings` with those that `chosen` has. If that changes the colony, it drops the
 * older settings that were only the old colony's. */
void fmc_settings_override(FmcSettings *settings, const FmcSettings *chosen);
