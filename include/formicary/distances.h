/* Points with other distances than straight lines, and with work to do at each. */
#pragma once

#include <formicary/points.h>
#include <formicary/settings.h>

G_BEGIN_DECLS

/* `degrees` holds longitude 0, latitude 0, longitude 1 and so on; distances are great circles, in
 * kilometres. */
FMC_API FmcPoints *fmc_points_new_geographic(const double *degrees, int count, GError **error);

/* `distances[from * count + to]`, kept as given in each direction. For INFINITY, tours go round by
 * the shortest way. The diagonal is ignored. */
FMC_API FmcPoints *fmc_points_new_matrix(const double *distances, int count, GError **error);

/* A copy in which a visit to point i adds `work[i]` to a tour's length, depots aside. */
FMC_API FmcPoints *fmc_points_new_with_work(const FmcPoints *points, const double *work,
                                            GError **error);

/* Whether some distance differs by direction, so that a tour must not be reversed. */
FMC_API gboolean fmc_points_are_directed(const FmcPoints *points);

/* The unit of the tours' lengths under these settings, which may be NULL: "km", "metres", "miles",
 * "minutes" or "seconds". NULL if they have none. */
FMC_API const char *fmc_points_get_length_unit(const FmcPoints *points,
                                               const FmcSettings *settings);

G_END_DECLS
