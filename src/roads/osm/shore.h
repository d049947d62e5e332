/* A line along the water, as a GArray of FmcLocation. */
#pragma once

#include "model/street-map.h"

/* For a hash table too. */
gboolean fmc_location_equal(gconstpointer first, gconstpointer second);

const FmcLocation *fmc_line_end(const GArray *line, gboolean last);
gboolean fmc_line_is_closed(const GArray *line);
gboolean fmc_line_is_clockwise(const GArray *line);
void fmc_add_line(FmcStreetMap *map, FmcLineKind kind, const GArray *line);
