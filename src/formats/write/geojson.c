/* Tours as GeoJSON (RFC 7946): a Point for each point, in their order, then a line for each tour.
 */
#include "formats/json/writer.h"
#include "formats/write/write.h"
#include "model/roads.h"
#include "model/tour-line.h"
#include "model/unit.h"

#include <math.h>

static FmcXY wrapped(FmcXY at)
{
    return (FmcXY){remainder(at.x, 360), at.y};
}

static void add_position(GString *json, const char *key, FmcXY at)
{
    fmc_json_open(json, key, '[');
    fmc_json_add_number(json, NULL, at.x);
    fmc_json_add_number(json, NULL, at.y);
    fmc_json_close(json, ']');
}

/* Leaves the feature's properties open. */
static void open_feature(GString *json, const char *name)
{
    fmc_json_open(json, NULL, '{');
    fmc_json_add_string(json, "type", "Feature");
    fmc_json_open(json, "properties", '{');
    fmc_json_add_string(json, "name", name);
}

static void open_geometry(GString *json, const char *type)
{
    fmc_json_close(json, '}');
    fmc_json_open(json, "geometry", '{');
    fmc_json_add_string(json, "type", type);
}

static void close_feature(GString *json)
{
    fmc_json_close(json, '}');
    fmc_json_close(json, '}');
}

static void add_points(GString *json, const FmcProblem *problem, const FmcSolution *solution)
{
    g_autofree int *owners = fmc_solution_dup_owners(solution, problem);
    g_autofree int *orders = g_new0(int, problem->n);
    for (int k = 0; k < solution->m; k++)
        for (int i = solution->starts[k]; i < solution->starts[k + 1]; i++)
            orders[solution->stops[i]] = i - solution->starts[k] + 1;

    for (int point = 0; point < problem->n; point++) {
        g_autofree char *name = fmc_points_dup_name(problem->points, point);
        open_feature(json, name);
        fmc_json_add_number(json, "point", point + 1);
        fmc_json_add_number(json, "tour",
                            fmc_problem_is_depot(problem, point) ? NAN : owners[point] + 1.0);
        fmc_json_add_number(json, "order", orders[point]);
        fmc_json_add_boolean(json, "depot", fmc_problem_is_depot(problem, point));
        if (fmc_problem_has(problem, FMC_FEATURE_WORK))
            fmc_json_add_number(json, "work", fmc_problem_work(problem, point));
        open_geometry(json, "Point");
        add_position(json, "coordinates", wrapped(problem->points->xy[point]));
        close_feature(json);
    }
}

static gboolean crosses_antimeridian(FmcXY from, FmcXY to)
{
    return fabs(to.x - from.x) > 180;
}

/* Section 3.1.9: a line is cut in two where it crosses the antimeridian. */
static void cut_line(GString *json, FmcXY from, FmcXY to)
{
    double edge = copysign(180, from.x);
    double span = to.x + 2 * edge - from.x;
    double latitude = from.y + (span != 0 ? (edge - from.x) / span * (to.y - from.y) : 0);
    add_position(json, NULL, (FmcXY){edge, latitude});
    fmc_json_close(json, ']');
    fmc_json_open(json, NULL, '[');
    add_position(json, NULL, (FmcXY){-edge, latitude});
}

/* The unit is in the key: "length_km", "length_minutes". */
static void add_length(GString *json, const char *name, FmcUnit unit, double length)
{
    g_autofree char *key = g_strjoin("_", name, fmc_unit_name(unit), NULL);
    fmc_json_add_number(json, key, length);
}

static void add_tour(GString *json, const FmcProblem *problem, const FmcSolution *solution, int k)
{
    int size = 0;
    const int *tour = fmc_solution_get_tour(solution, k, &size);
    g_autoptr(GArray) line = fmc_tour_line_new(problem->points, solution, k);
    const FmcXY *corners = (const FmcXY *)line->data;
    gboolean is_cut = FALSE;
    for (guint i = 1; i < line->len; i++)
        is_cut |= crosses_antimeridian(wrapped(corners[i - 1]), wrapped(corners[i]));

    g_autofree char *name = g_strdup_printf("Tour %d", k + 1);
    open_feature(json, name);
    fmc_json_add_number(json, "tour", k + 1);
    add_length(json, "length", problem->unit, solution->lengths[k]);
    if (fmc_problem_has(problem, FMC_FEATURE_WORK))
        add_length(json, "work", problem->unit, fmc_problem_tour_work(problem, tour, size));
    open_geometry(json, is_cut ? "MultiLineString" : "LineString");
    fmc_json_open(json, "coordinates", '[');
    if (is_cut)
        fmc_json_open(json, NULL, '[');
    FmcXY from = wrapped(corners[0]);
    for (guint i = 0; i < line->len; i++) {
        FmcXY to = wrapped(corners[i]);
        if (crosses_antimeridian(from, to))
            cut_line(json, from, to);
        add_position(json, NULL, to);
        from = to;
    }
    if (is_cut)
        fmc_json_close(json, ']');
    fmc_json_close(json, ']');
    close_feature(json);
}

GBytes *fmc_write_geojson(const FmcSnapshot *snapshot)
{
    const FmcPoints *points = snapshot->problem->points;
    GString *json = g_string_new("{");
    fmc_json_add_string(json, "type", "FeatureCollection");
    if (points->title)
        fmc_json_add_string(json, "name", points->title);
    if (points->roads)
        fmc_json_add_string(json, "attribution", FMC_ROADS_CREDIT ", " FMC_ROADS_LICENCE_URL);
    fmc_json_open(json, "features", '[');
    add_points(json, snapshot->problem, snapshot->best);
    for (int k = 0; k < snapshot->best->m; k++)
        add_tour(json, snapshot->problem, snapshot->best, k);
    fmc_json_close(json, ']');
    fmc_json_close(json, '}');
    return fmc_json_finish(json);
}
