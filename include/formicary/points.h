/* An immutable set of points. The library numbers them from 0. */
#pragma once

#include <formicary/error.h>

G_BEGIN_DECLS

typedef struct FmcPoints FmcPoints;

/* `xy` holds x0, y0, x1, y1 and so on; distances are straight lines. */
FMC_API FmcPoints *fmc_points_new_plane(const double *xy, int count, GError **error);

FMC_API FmcPoints *fmc_points_ref(FmcPoints *points);
FMC_API void fmc_points_unref(FmcPoints *points);

FMC_API int fmc_points_get_count(const FmcPoints *points);

/* The point's name, or its number from 1 if it has none. Free it with g_free(). */
FMC_API char *fmc_points_dup_name(const FmcPoints *points, int point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcPoints, fmc_points_unref)

G_END_DECLS
