/* Points from a file. */
#pragma once

#include <formicary/points.h>

G_BEGIN_DECLS

/* Reads a table, workbook, TSPLIB, JSON, GPX, KML or experiment file, told apart by content. What
 * the programs would print as a warning is logged with g_message(). */
FMC_API FmcPoints *fmc_points_load(const char *path, GError **error);

/* The same with the programs' flags for reading, in a list that ends with NULL:
 * {"--sheet=Monday", "--work-column=minutes", "--matrix=roads.csv", NULL}. */
FMC_API FmcPoints *fmc_points_load_with_flags(const char *path, const char *const *flags,
                                              GError **error);

G_END_DECLS
