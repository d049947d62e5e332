/* A run's progress and the settings that moved on the way. */
#pragma once

#include "formats/json/json.h"

void fmc_json_add_history(GString *json, const char *key, const FmcHistory *history);

/* Into an empty history. FALSE if it is damaged. */
gboolean fmc_json_read_history(const FmcJson *object, FmcHistory *history);
