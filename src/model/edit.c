#include "model/edit.h"

#include "model/points-check.h"

#include <glib/gi18n-lib.h>
#include <math.h>

gboolean fmc_points_check_editable(const FmcPoints *points, GError **error)
{
    if (points->metric != FMC_METRIC_MATRIX || points->roads)
        return TRUE;
    g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                _("These points cannot be edited, because their distances come from a table and "
                  "not from their positions"));
    return FALSE;
}

int fmc_point_after_removal(int point, int removed)
{
    return point == removed ? FMC_NO_POINT : point - (point > removed);
}

static void copy_range(FmcPoints *to, int at, const FmcPoints *from, int start, int end)
{
    for (int i = start; i < end; i++, at++) {
        to->xy[at] = from->xy[i];
        to->names[at] = g_strdup(from->names[i]);
        if (from->work && !to->work)
            to->work = g_new0(double, to->n);
        if (from->work)
            to->work[at] = from->work[i];
    }
}

/* The salesmen of a removed depot go with it. */
static void copy_depots(FmcPoints *to, const FmcPoints *from, int removed)
{
    const int *listed = from->depots ? from->depots : &from->depot;
    int count = MAX(from->depot_count, 1);
    g_autofree int *depots = g_new(int, count);
    int kept = 0;
    for (int k = 0; k < count; k++)
        if (listed[k] != removed)
            depots[kept++] = fmc_point_after_removal(listed[k], removed);
    fmc_points_set_depots(to, depots, kept);
    to->vehicles = from->depots ? MAX(from->vehicles - (count - kept), 0) : from->vehicles;
}

/* Like `points`, with room for n. The first `kept` are copied. */
static FmcPoints *derive(const FmcPoints *points, int n, int kept, GError **error)
{
    if (!fmc_points_check_editable(points, error))
        return NULL;
    if (n > FMC_MAX_POINTS) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    _("There are more points than the limit of %d"), FMC_MAX_POINTS);
        return NULL;
    }
    FmcPoints *edited = fmc_points_new(n, points->roads ? FMC_METRIC_GREAT_CIRCLE : points->metric);
    copy_depots(edited, points, G_MAXINT);
    edited->title = g_strdup(points->title);
    copy_range(edited, 0, points, 0, kept);
    return edited;
}

static gboolean place(FmcPoints *points, int point, FmcXY at, GError **error)
{
    points->xy[point] = at;
    if (!fmc_points_check_position(points, point, error))
        return FALSE;
    if (fmc_points_get_kind(points) == FMC_POINTS_GEO)
        points->xy[point] = (FmcXY){remainder(at.x, 360), CLAMP(at.y, -90, 90)};
    return TRUE;
}

FmcPoints *fmc_points_add(const FmcPoints *points, FmcXY at, GError **error)
{
    g_autoptr(FmcPoints) edited = derive(points, points->n + 1, points->n, error);
    if (!edited || !place(edited, points->n, at, error))
        return NULL;
    return g_steal_pointer(&edited);
}

FmcPoints *fmc_points_move(const FmcPoints *points, int point, FmcXY to, GError **error)
{
    g_return_val_if_fail(point >= 0 && point < points->n, NULL);
    g_autoptr(FmcPoints) edited = derive(points, points->n, points->n, error);
    return edited && place(edited, point, to, error) ? g_steal_pointer(&edited) : NULL;
}

FmcPoints *fmc_points_remove(const FmcPoints *points, int point, GError **error)
{
    g_return_val_if_fail(point >= 0 && point < points->n, NULL);
    FmcPoints *edited = derive(points, points->n - 1, point, error);
    if (!edited)
        return NULL;
    copy_range(edited, point, points, point + 1, points->n);
    copy_depots(edited, points, point);
    return edited;
}

FmcPoints *fmc_points_append(const FmcPoints *points, const FmcPoints *more, GError **error)
{
    g_autoptr(FmcPoints) edited = derive(points, points->n + more->n, points->n, error);
    if (!edited || !fmc_points_check_editable(more, error))
        return NULL;
    if (points->n == 0) {
        edited->metric = more->roads ? FMC_METRIC_GREAT_CIRCLE : more->metric;
        copy_depots(edited, more, G_MAXINT);
    } else if (fmc_points_are_geographic(points) != fmc_points_are_geographic(more)) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                    _("Latitudes and longitudes cannot be mixed with plane coordinates"));
        return NULL;
    }
    copy_range(edited, points->n, more, 0, more->n);
    return g_steal_pointer(&edited);
}
