#include "model/points.h"

#include "model/roads.h"

#include <glib/gi18n-lib.h>

FmcPoints *fmc_points_new(int n, FmcMetric metric)
{
    FmcPoints *points = g_atomic_rc_box_new0(FmcPoints);
    points->n = n;
    points->metric = metric;
    points->xy = g_new0(FmcXY, n);
    points->names = g_new0(char *, n);
    points->depot = FMC_NO_POINT;
    if (metric == FMC_METRIC_MATRIX)
        points->matrix = g_new0(double, (gsize)n *n);
    return points;
}

static FmcPoints *copy_with_metric(const FmcPoints *points, FmcMetric metric)
{
    FmcPoints *copy = fmc_points_new(points->n, metric);
    for (int i = 0; i < points->n; i++) {
        copy->xy[i] = points->xy[i];
        copy->names[i] = g_strdup(points->names[i]);
    }
    copy->work = points->work ? g_memdup2(points->work, points->n * sizeof(double)) : NULL;
    copy->title = g_strdup(points->title);
    fmc_points_set_depots(copy, points->depots, points->depot_count);
    copy->depot = points->depot;
    copy->vehicles = points->vehicles;
    return copy;
}

FmcPoints *fmc_points_without_roads(const FmcPoints *points)
{
    return copy_with_metric(points, FMC_METRIC_GREAT_CIRCLE);
}

FmcPoints *fmc_points_with_matrix(const FmcPoints *points)
{
    FmcPoints *copy = copy_with_metric(points, FMC_METRIC_MATRIX);
    copy->laid_out = points->laid_out;
    copy->geographic = fmc_points_are_geographic(points);
    return copy;
}

void fmc_points_set_depots(FmcPoints *points, const int *depots, int count)
{
    gboolean differ = FALSE;
    for (int k = 1; k < count; k++)
        differ |= depots[k] != depots[0];
    g_free(points->depots);
    points->depot = count > 0 && !differ ? depots[0] : FMC_NO_POINT;
    points->depots = differ ? g_memdup2(depots, count * sizeof *depots) : NULL;
    points->depot_count = differ ? count : 0;
}

gboolean fmc_points_is_depot(const FmcPoints *points, int point)
{
    for (int k = 0; k < points->depot_count; k++)
        if (points->depots[k] == point)
            return TRUE;
    return point == points->depot;
}

FmcPoints *fmc_points_ref(FmcPoints *points)
{
    return g_atomic_rc_box_acquire(points);
}

static void points_clear(gpointer data)
{
    FmcPoints *points = data;
    for (int i = 0; i < points->n; i++)
        g_free(points->names[i]);
    g_free(points->names);
    g_free(points->xy);
    g_free(points->work);
    g_free(points->depots);
    g_free(points->matrix);
    g_free(points->title);
    g_clear_pointer(&points->roads, fmc_roads_free);
}

void fmc_points_unref(FmcPoints *points)
{
    g_atomic_rc_box_release_full(points, points_clear);
}

int fmc_points_get_count(const FmcPoints *points)
{
    return points->n;
}

char *fmc_points_dup_name(const FmcPoints *points, int point)
{
    g_return_val_if_fail(point >= 0 && point < points->n, NULL);
    const char *name = points->names[point];
    return name ? g_strdup(name) : g_strdup_printf("%d", point + 1);
}

FmcPointsKind fmc_points_get_kind(const FmcPoints *points)
{
    if (points->metric == FMC_METRIC_MATRIX)
        return FMC_POINTS_MATRIX;
    if (points->metric == FMC_METRIC_GREAT_CIRCLE || points->metric == FMC_METRIC_GEO ||
        points->metric == FMC_METRIC_GEOM)
        return FMC_POINTS_GEO;
    return FMC_POINTS_PLANE;
}

gboolean fmc_points_are_geographic(const FmcPoints *points)
{
    return points->geographic || fmc_points_get_kind(points) == FMC_POINTS_GEO;
}

FmcUnit fmc_points_get_unit(const FmcPoints *points)
{
    if (points->metric == FMC_METRIC_GEOM)
        return FMC_UNIT_METRES;
    return fmc_points_get_kind(points) == FMC_POINTS_GEO ? FMC_UNIT_KM : points->unit;
}

const char *fmc_points_kind_name(FmcPointsKind kind)
{
    static const char *const names[] = {"plane", "geo", "matrix"};
    return names[kind];
}

static gboolean find_by_name(const FmcPoints *points, const char *name, int *point, GError **error)
{
    int found = FMC_NO_POINT;
    for (int i = 0; i < points->n; i++) {
        if (g_strcmp0(points->names[i], name) != 0)
            continue;
        if (found != FMC_NO_POINT) {
            g_set_error(error, FMC_ERROR, FMC_ERROR_INFEASIBLE,
                        _("Points %d and %d are both named “%s”; give the number instead"),
                        found + 1, i + 1, name);
            return FALSE;
        }
        found = i;
    }
    if (found == FMC_NO_POINT) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_INFEASIBLE,
                    _("There is no point “%s”; give a name or a number from 1 to %d"), name,
                    points->n);
        return FALSE;
    }
    *point = found;
    return TRUE;
}

gboolean fmc_points_find(const FmcPoints *points, const char *text, int *point, GError **error)
{
    gint64 number = 0;
    if (points->n > 0 && g_ascii_string_to_signed(text, 10, 1, points->n, &number, NULL)) {
        *point = (int)number - 1;
        return TRUE;
    }
    return find_by_name(points, text, point, error);
}
