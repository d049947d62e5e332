/* Points from the coordinates that a caller of the library gives. */
#include "model/points-check.h"

#include <glib/gi18n-lib.h>

FmcPoints *fmc_points_new_plane(const double *xy, int count, GError **error)
{
    if (count < 1 || count > FMC_MAX_POINTS) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    _("The number of points must be from 1 to %d, not %d"), FMC_MAX_POINTS, count);
        return NULL;
    }
    g_autoptr(FmcPoints) points = fmc_points_new(count, FMC_METRIC_EUCLIDEAN);
    for (int i = 0; i < count; i++) {
        points->xy[i] = (FmcXY){xy[2 * i], xy[2 * i + 1]};
        if (!fmc_points_check_position(points, i, error))
            return NULL;
    }
    return g_steal_pointer(&points);
}
