/* The parts of a result that other JSON holds too. */
#pragma once

#include "formats/json/json.h"

/* An object of the settings that are set, by name. */
void fmc_json_add_settings(GString *json, const char *key, const FmcSettings *settings);
gboolean fmc_json_read_settings(FmcSource *source, const FmcJson *object, FmcSettings *settings,
                                GError **error);

/* Adds nothing for NULL. */
void fmc_json_add_tours(GString *json, const char *key, const FmcSolution *solution);

/* The members of a run's result, into an object that is open. */
void fmc_json_add_result(GString *json, const FmcSnapshot *snapshot);
