/* Points from a file. */
#pragma once

#include <formicary/points.h>

G_BEGIN_DECLS

/* Reads a table, TSPLIB, GeoJSON, GPX or experiment file, told apart by content. What the
 * programs would print as a warning is logged with g_message(). */
FMC_API FmcPoints *fmc_points_load(const char *path, GError **error);

G_END_DECLS
