#include "model/points-check.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* FALSE for NAN. */
static gboolean is_in_range(double size)
{
    return size >= 0 && size <= FMC_MAX_COORDINATE;
}

gboolean fmc_points_check_position(const FmcPoints *points, int point, GError **error)
{
    FmcXY at = points->xy[point];
    if (is_in_range(fabs(at.x)) && is_in_range(fabs(at.y)))
        return TRUE;
    g_autofree char *name = fmc_points_dup_name(points, point);
    g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                _("Point %s has a coordinate that is not a number within ±%g"), name,
                FMC_MAX_COORDINATE);
    return FALSE;
}

gboolean fmc_points_check_work(const FmcPoints *points, int point, double work, GError **error)
{
    if (is_in_range(work))
        return TRUE;
    g_autofree char *name = fmc_points_dup_name(points, point);
    g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                _("The work at point %s is %g, but must be a number from 0 to %g"), name, work,
                FMC_MAX_COORDINATE);
    return FALSE;
}

static gboolean check_distances_from(const FmcPoints *points, int from, GError **error)
{
    const double *row = points->matrix + (gsize)from * points->n;
    for (int to = 0; to < points->n; to++) {
        if (is_in_range(row[to]))
            continue;
        g_autofree char *from_name = fmc_points_dup_name(points, from);
        g_autofree char *to_name = fmc_points_dup_name(points, to);
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                    _("The distance from %s to %s is %g, but must be a number from 0 to %g"),
                    from_name, to_name, row[to], FMC_MAX_COORDINATE);
        return FALSE;
    }
    return TRUE;
}

gboolean fmc_points_check(FmcPoints *points, GError **error)
{
    if (g_atomic_int_get(&points->checked))
        return TRUE;
    /* Distances come first, since positions that were laid out from them share their faults. */
    for (int point = 0; points->matrix && point < points->n; point++)
        if (!check_distances_from(points, point, error))
            return FALSE;
    for (int point = 0; point < points->n; point++)
        if (!fmc_points_check_position(points, point, error) ||
            (points->work && !fmc_points_check_work(points, point, points->work[point], error)))
            return FALSE;
    g_atomic_int_set(&points->checked, TRUE);
    return TRUE;
}
