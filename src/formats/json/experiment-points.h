/* The points of an experiment, exactly and with their metric. */
#pragma once

#include "formats/json/json.h"

void fmc_json_add_points(GString *json, const char *key, const FmcPoints *points);

/* Into the source's reading. */
gboolean fmc_json_read_points(FmcSource *source, const FmcJson *object, GError **error);

/* Fails for the member `key` of `object`, which may be NULL. */
gboolean fmc_json_refuse_member(const FmcSource *source, const FmcJson *object, const char *key,
                                GError **error);
