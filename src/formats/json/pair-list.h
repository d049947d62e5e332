/* Tables of distances that go by names, as the list of pairs that a table of text would be. */
#pragma once

#include "formats/json/json.h"
#include "formats/table/grid.h"

/* From {"A": {"B": 3}}. NULL on failure. */
FmcGrid *fmc_json_list_keyed_pairs(FmcSource *source, const FmcJson *matrix, GError **error);

/* From adjacency lists. NULL on failure. */
FmcGrid *fmc_json_list_adjacent_pairs(FmcSource *source, const FmcJson *origins, GError **error);
