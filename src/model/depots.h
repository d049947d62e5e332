/* The settings `depot` and `depots`, which are two ways to say where tours start. */
#pragma once

#include "model/points.h"
#include "model/settings.h"

/* The points that the settings name: none, one for all salesmen, or one for each. An array of int.
 */
GArray *fmc_depots_read(const FmcSettings *settings, const FmcPoints *points, GError **error);

/* Writes them by number: as `depot` if there is at most one or they are all the same, and else as
 * `depots`. More than one also sets `salesmen`. */
void fmc_depots_write(FmcSettings *settings, const int *depots, int count);

/* Whether the settings say anything on the matter, even "none". */
gboolean fmc_depots_are_chosen(const FmcSettings *settings);

/* Writes the file's own depots, or "none", unless some are chosen. Several depots have a salesman
 * each, and take any further salesmen or vehicles in turn. Fails if that would leave a depot
 * without one. */
gboolean fmc_depots_default_to_file(FmcSettings *settings, const FmcPoints *points, GError **error);
