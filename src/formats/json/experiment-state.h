/* A colony's state in an experiment: its checkpoint, or failing that its pheromone as it was drawn.
 */
#pragma once

#include "formats/json/json.h"

/* These take the run's object. What is damaged is dropped with a warning; the tours stay. */
void fmc_json_add_state(GString *json, const FmcSnapshot *snapshot);
void fmc_json_read_state(FmcSource *source, const FmcJson *run, FmcSnapshot *snapshot);
