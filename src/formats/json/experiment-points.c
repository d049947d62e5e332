#include "formats/json/experiment-points.h"

#include "formats/json/members.h"
#include "formats/json/packed.h"
#include "formats/json/writer.h"
#include "formats/matrix.h"
#include "formats/point-list.h"
#include "model/unit.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    /* A larger table is packed, as spelling out its numbers would take long. */
    MOST_POINTS_SPELLED = 200,
};

static const char *const metric_names[] = {
    [FMC_METRIC_EUCLIDEAN] = "euclidean",
    [FMC_METRIC_GREAT_CIRCLE] = "great-circle",
    [FMC_METRIC_MATRIX] = "matrix",
    [FMC_METRIC_EUC_2D] = "EUC_2D",
    [FMC_METRIC_CEIL_2D] = "CEIL_2D",
    [FMC_METRIC_ATT] = "ATT",
    [FMC_METRIC_GEO] = "GEO",
    [FMC_METRIC_MAN_2D] = "MAN_2D",
    [FMC_METRIC_MAX_2D] = "MAX_2D",
    [FMC_METRIC_GEOM] = "GEOM",
};

/* A table is kept by rows without its diagonal: whole if it is directed, else its lower triangle.
 */
static int row_end(const FmcPoints *points, int row)
{
    return points->directed ? points->n : row;
}

static gsize count_distances(const FmcPoints *points)
{
    return fmc_edge_count(points->n) * (points->directed ? 2 : 1);
}

static void add_numbers(GString *json, const char *key, const double *numbers, gsize count)
{
    fmc_json_open(json, key, '[');
    for (gsize i = 0; i < count; i++)
        fmc_json_add_number(json, NULL, numbers[i]);
    fmc_json_close(json, ']');
}

static void add_table(GString *json, const FmcPoints *points)
{
    fmc_json_add_boolean(json, "laid_out", points->laid_out);
    fmc_json_add_boolean(json, "geographic", points->geographic);
    fmc_json_add_boolean(json, "directed", points->directed);
    fmc_json_add_string(json, "unit", fmc_unit_name(points->unit));
    g_autofree double *distances = g_new(double, count_distances(points) + 1);
    gsize count = 0;
    for (int a = 0; a < points->n; a++)
        for (int b = 0; b < row_end(points, a); b++)
            if (b != a)
                distances[count++] = points->matrix[(gsize)a * points->n + b];
    if (points->n > MOST_POINTS_SPELLED)
        fmc_json_add_packed(json, "distances", distances, count, sizeof(double));
    else
        add_numbers(json, "distances", distances, count);
}

void fmc_json_add_points(GString *json, const char *key, const FmcPoints *points)
{
    fmc_json_open(json, key, '{');
    fmc_json_add_string(json, "title", points->title);
    fmc_json_add_string(json, "metric", metric_names[points->metric]);
    fmc_json_add_number(json, "depot", points->depot == FMC_NO_POINT ? NAN : points->depot + 1.0);
    fmc_json_open(json, "list", '[');
    for (int i = 0; i < points->n; i++) {
        fmc_json_open(json, NULL, '[');
        fmc_json_add_number(json, NULL, points->xy[i].x);
        fmc_json_add_number(json, NULL, points->xy[i].y);
        if (points->names[i])
            fmc_json_add_string(json, NULL, points->names[i]);
        fmc_json_close(json, ']');
    }
    fmc_json_close(json, ']');
    if (points->depots) {
        fmc_json_open(json, "depots", '[');
        for (int k = 0; k < points->depot_count; k++)
            fmc_json_add_number(json, NULL, points->depots[k] + 1);
        fmc_json_close(json, ']');
    }
    if (points->vehicles > 0)
        fmc_json_add_number(json, "vehicles", points->vehicles);
    if (points->work)
        add_numbers(json, "work", points->work, points->n);
    if (points->metric == FMC_METRIC_MATRIX)
        add_table(json, points);
    fmc_json_close(json, '}');
}

static gboolean read_list(const FmcJson *list, FmcPoints *points)
{
    gboolean geo = fmc_points_are_geographic(points);
    int i = 0;
    for (const FmcJson *point = fmc_json_first(list); point; point = fmc_json_next(point), i++) {
        const FmcJson *x = fmc_json_first(point);
        const FmcJson *y = fmc_json_next(x);
        FmcXY at = {fmc_json_number(x), fmc_json_number(y)};
        if (!(fabs(at.x) <= (geo ? 360 : FMC_MAX_COORDINATE) &&
              fabs(at.y) <= (geo ? 90 : FMC_MAX_COORDINATE)))
            return FALSE;
        points->xy[i] = at;
        points->names[i] = fmc_name_tidy(fmc_json_string(fmc_json_next(y)));
    }
    return TRUE;
}

/* NULL unless there are so many, none of them negative or too large to be summed. */
static double *read_lengths(const FmcJson *value, gsize count)
{
    g_autofree double *lengths = fmc_json_dup_packed(value, count, sizeof(double));
    if (fmc_json_is(value, FMC_JSON_ARRAY) && (gsize)fmc_json_count(value) == count) {
        double *length = lengths = g_new0(double, count + 1);
        for (const FmcJson *item = fmc_json_first(value); item; item = fmc_json_next(item))
            *length++ = fmc_json_number(item);
    }
    for (gsize i = 0; lengths && i < count; i++)
        if (!(lengths[i] >= 0 && lengths[i] <= FMC_MAX_COORDINATE))
            return NULL;
    return g_steal_pointer(&lengths);
}

static gboolean read_table(const FmcJson *object, FmcPoints *points)
{
    points->laid_out = fmc_json_is_true(fmc_json_member(object, "laid_out"));
    points->geographic = fmc_json_is_true(fmc_json_member(object, "geographic"));
    points->directed = fmc_json_is_true(fmc_json_member(object, "directed"));
    const char *unit = fmc_json_string(fmc_json_member(object, "unit"));
    points->unit = unit ? fmc_unit_from_name(unit) : FMC_UNIT_NONE;
    g_autofree double *distances =
        read_lengths(fmc_json_member(object, "distances"), count_distances(points));
    if (!distances)
        return FALSE;
    const double *next = distances;
    gsize n = points->n;
    for (int a = 0; a < points->n; a++) {
        for (int b = 0; b < row_end(points, a); b++) {
            points->matrix[a * n + b] = a == b ? 0 : *next++;
            if (!points->directed)
                points->matrix[b * n + a] = points->matrix[a * n + b];
        }
        points->matrix[a * n + a] = 0;
    }
    return TRUE;
}

static gboolean read_depot(const FmcJson *depot, FmcPoints *points)
{
    gint64 number = 0;
    gboolean valid =
        !depot || depot->type == FMC_JSON_NULL || fmc_json_integer(depot, 1, points->n, &number);
    points->depot = (int)number - 1;
    return valid;
}

static gboolean read_depots(const FmcJson *list, FmcPoints *points)
{
    int count = 0;
    g_autofree int *depots = g_new(int, fmc_json_count(list) + 1);
    for (const FmcJson *depot = fmc_json_first(list); depot; depot = fmc_json_next(depot)) {
        gint64 number = 0;
        if (!fmc_json_integer(depot, 1, points->n, &number))
            return FALSE;
        depots[count++] = (int)number - 1;
    }
    fmc_points_set_depots(points, depots, count);
    return count > 0;
}

/* Returns the name of a member that is damaged, or NULL. */
static const char *read_members(const FmcJson *object, FmcPoints *points)
{
    const FmcJson *list = fmc_json_member(object, "list");
    const FmcJson *depots = fmc_json_member(object, "depots");
    const FmcJson *work = fmc_json_member(object, "work");
    points->title = fmc_name_tidy(fmc_json_string(fmc_json_member(object, "title")));
    points->work = read_lengths(work, points->n);
    if (points->metric == FMC_METRIC_MATRIX && !read_table(object, points))
        return "distances";
    if (!fmc_json_is(list, FMC_JSON_ARRAY) || !read_list(list, points))
        return "list";
    if (!read_depot(fmc_json_member(object, "depot"), points))
        return "depot";
    if (depots && !read_depots(depots, points))
        return "depots";
    const FmcJson *vehicles = fmc_json_member(object, "vehicles");
    gint64 count = 0;
    if (vehicles && !fmc_json_integer(vehicles, 1, FMC_MAX_POINTS, &count))
        return "vehicles";
    points->vehicles = (int)count;
    return work && !points->work ? "work" : NULL;
}

static FmcPoints *allocate(FmcSource *source, const FmcJson *object, GError **error)
{
    const char *name = fmc_json_string(fmc_json_member(object, "metric"));
    FmcMetric metric = 0;
    while (metric < G_N_ELEMENTS(metric_names) && g_strcmp0(name, metric_names[metric]) != 0)
        metric++;
    const FmcJson *list = fmc_json_member(object, "list");
    int n = fmc_json_count(list);
    if (metric == G_N_ELEMENTS(metric_names))
        fmc_json_refuse_member(source, object, "metric", error);
    else if (n > FMC_MAX_POINTS)
        fmc_source_fail(source, error, FMC_ERROR_LIMIT, list->line,
                        _("There are more points than the limit of %d"), FMC_MAX_POINTS);
    else if (metric == FMC_METRIC_MATRIX)
        return fmc_matrix_new(source, n, 0, error);
    else
        return fmc_points_new(n, metric);
    return NULL;
}

gboolean fmc_json_read_points(FmcSource *source, const FmcJson *object, GError **error)
{
    FmcPoints *points = source->reading->points = allocate(source, object, error);
    if (!points)
        return FALSE;
    const char *damaged = read_members(object, points);
    return !damaged || fmc_json_refuse_member(source, object, damaged, error);
}
