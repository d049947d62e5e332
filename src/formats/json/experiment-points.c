#include "formats/json/experiment-points.h"

#include "formats/json/writer.h"
#include "formats/matrix.h"
#include "formats/point-list.h"

#include <glib/gi18n-lib.h>
#include <math.h>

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
    if (points->metric == FMC_METRIC_MATRIX) {
        fmc_json_add_boolean(json, "laid_out", points->laid_out);
        fmc_json_open(json, "distances", '[');
        for (int a = 1; a < points->n; a++)
            for (int b = 0; b < a; b++)
                fmc_json_add_number(json, NULL, points->matrix[(gsize)a * points->n + b]);
        fmc_json_close(json, ']');
    }
    fmc_json_close(json, '}');
}

gboolean fmc_json_refuse_member(const FmcSource *source, const FmcJson *object, const char *key,
                                GError **error)
{
    const FmcJson *member = fmc_json_member(object, key);
    const FmcJson *place = member ? member : object;
    return fmc_source_fail(source, error, FMC_ERROR_INPUT, place ? place->line : 0,
                           _("“%s” is missing or damaged"), key);
}

static gboolean read_list(const FmcJson *list, FmcPoints *points)
{
    gboolean geo = fmc_points_get_kind(points) == FMC_POINTS_GEO;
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

static gboolean read_distances(const FmcJson *distances, FmcPoints *points)
{
    const FmcJson *distance = fmc_json_first(distances);
    for (int a = 1; a < points->n; a++) {
        for (int b = 0; b < a; b++, distance = fmc_json_next(distance)) {
            if (!(fmc_json_number(distance) <= FMC_MAX_COORDINATE))
                return FALSE;
            points->matrix[(gsize)a * points->n + b] = distance->number;
        }
    }
    return TRUE;
}

gboolean fmc_json_read_points(FmcSource *source, const FmcJson *object, GError **error)
{
    const char *name = fmc_json_string(fmc_json_member(object, "metric"));
    FmcMetric metric = 0;
    while (g_strcmp0(name, metric_names[metric]) != 0)
        if (++metric == G_N_ELEMENTS(metric_names))
            return fmc_json_refuse_member(source, object, "metric", error);
    const FmcJson *list = fmc_json_member(object, "list");
    const FmcJson *distances = fmc_json_member(object, "distances");
    int n = fmc_json_count(list);
    if (n > FMC_MAX_POINTS)
        return fmc_source_fail(source, error, FMC_ERROR_LIMIT, list->line,
                               _("There are more points than the limit of %d"), FMC_MAX_POINTS);
    gboolean is_matrix = metric == FMC_METRIC_MATRIX;
    if (is_matrix && fmc_json_count(distances) != (gint64)n * (n - 1) / 2)
        return fmc_json_refuse_member(source, object, "distances", error);

    FmcPoints *points = source->reading->points =
        is_matrix ? fmc_matrix_new(source, n, 0, error) : fmc_points_new(n, metric);
    if (!points)
        return FALSE;
    if (!fmc_json_is(list, FMC_JSON_ARRAY) || !read_list(list, points))
        return fmc_json_refuse_member(source, object, "list", error);
    if (is_matrix && !read_distances(distances, points))
        return fmc_json_refuse_member(source, object, "distances", error);

    const FmcJson *depot = fmc_json_member(object, "depot");
    gint64 number = 0;
    if (depot && depot->type != FMC_JSON_NULL && !fmc_json_integer(depot, 1, n, &number))
        return fmc_json_refuse_member(source, object, "depot", error);
    points->depot = (int)number - 1;
    points->title = fmc_name_tidy(fmc_json_string(fmc_json_member(object, "title")));
    points->laid_out = is_matrix && fmc_json_is_true(fmc_json_member(object, "laid_out"));
    return !is_matrix || fmc_matrix_finish(source, points, TRUE, error);
}
