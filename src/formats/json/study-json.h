/* The table of runs, the sweeps and the tunings of an experiment. */
#pragma once

#include "formats/json/json.h"
#include "model/studies.h"

/* Adds nothing if they are empty. `current`, the experiment's points, are not repeated. */
void fmc_json_add_studies(GString *json, const char *key, const FmcStudies *studies,
                          const FmcPoints *current);

/* Empty for a NULL `object`. */
FmcStudies *fmc_json_read_studies(FmcSource *source, const FmcJson *object, FmcPoints *current,
                                  GError **error);
