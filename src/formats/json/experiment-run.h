/* A run in an experiment: its result, colours and history, and its colony's state. */
#pragma once

#include "formats/json/json.h"

/* Adds nothing for a run without tours. Without `with_state` it leaves the colony out. */
void fmc_json_add_run(GString *json, const char *key, const FmcSnapshot *snapshot,
                      gboolean with_state);

/* The first run that is read also gives the reading its tours. */
FmcSnapshot *fmc_json_read_run(FmcSource *source, const FmcJson *object, FmcPoints *points,
                               GError **error);
