/* Whether values of JSON hold positions, by their keys and their shapes. */
#pragma once

#include "formats/json/json.h"

enum {
    FMC_RECORD_DEPTH = 3, /* as in "geometry": {"location": {"lat": …}} */
};

/* NULL unless the value is an object. */
const FmcJson *fmc_json_first_member(const FmcJson *value);

/* Whether a pair under this key is a position, and not a time window or a load. */
gboolean fmc_json_may_head_pair(const char *key);

/* Two or three numbers in an array. `pair` may be NULL, and gets the first two as they stand. */
gboolean fmc_json_pair(const FmcJson *value, FmcXY *pair);

/* The pair that a record holds as its position, or that it is; else NULL. */
const FmcJson *fmc_json_find_pair(const FmcJson *record);

/* A pair, or an object with coordinates, perhaps a level or two down. */
gboolean fmc_json_has_position(const FmcJson *record);

/* An array for each coordinate. */
gboolean fmc_json_has_columns(const FmcJson *value);

/* Those, or positions in an array or under their names. */
gboolean fmc_json_is_point_list(const FmcJson *value);
