/* Reading the members of an experiment's objects. */
#pragma once

#include "formats/json/json.h"

/* Counts up to here are exact as JSON numbers. */
#define FMC_JSON_MAX_COUNT ((gint64)1 << 53)

/* `fallback` for a member that is missing or out of range. */
double fmc_json_number_within(const FmcJson *object, const char *key, double low, double high,
                              double fallback);

/* Fails for the member `key` of `object`, which may be NULL. */
gboolean fmc_json_refuse_member(const FmcSource *source, const FmcJson *object, const char *key,
                                GError **error);
