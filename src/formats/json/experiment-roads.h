/* What an experiment keeps of a road map: which extract it was, and the ways that its tours take.
 * So it can be drawn and exported where the extract is missing. */
#pragma once

#include "formats/json/json.h"
#include "model/snapshot.h"

/* Adds nothing for points without roads. `run` may be NULL. */
void fmc_json_add_roads(GString *json, const char *key, const FmcPoints *points,
                        const FmcSnapshot *run);

/* Gives the points their roads, which have no streets or router. */
gboolean fmc_json_read_roads(const FmcJson *object, FmcPoints *points);
