/* The points of an experiment, exactly and with their metric. */
#pragma once

#include "formats/json/members.h"

void fmc_json_add_points(GString *json, const char *key, const FmcPoints *points);

/* Into the source's reading. */
gboolean fmc_json_read_points(FmcSource *source, const FmcJson *object, GError **error);
