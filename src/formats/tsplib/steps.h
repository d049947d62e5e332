/* The parts of a TSPLIB file. Each section is read from the line after its keyword. */
#pragma once

#include "formats/tsplib/file.h"

/* A line such as “DIMENSION : 52”. `key` is in capitals. */
gboolean fmc_tsplib_read_entry(FmcTsplib *file, const char *key, char *value, GError **error);

gboolean fmc_tsplib_read_weights(FmcTsplib *file, GError **error);
gboolean fmc_tsplib_read_nodes(FmcTsplib *file, GError **error);
gboolean fmc_tsplib_read_depots(FmcTsplib *file, GError **error);

/* Once all is read, these give the points their positions and their depots, in this order. */
gboolean fmc_tsplib_place_nodes(FmcTsplib *file, FmcPoints *points, GError **error);
gboolean fmc_tsplib_place_depots(FmcTsplib *file, FmcPoints *points, GError **error);
