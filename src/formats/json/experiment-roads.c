#include "formats/json/experiment-roads.h"

#include "formats/json/members.h"
#include "formats/json/packed.h"
#include "formats/json/writer.h"
#include "formats/point-list.h"
#include "model/roads.h"

#include <math.h>

static void add_leg(GString *json, const FmcPoints *points, int from, int to)
{
    g_autoptr(FmcLeg) leg = fmc_points_find_leg(points, from, to);
    if (!leg)
        return;
    fmc_json_open(json, NULL, '{');
    fmc_json_add_number(json, "from", from + 1);
    fmc_json_add_number(json, "to", to + 1);
    fmc_json_add_number(json, "km", leg->km);
    fmc_json_add_number(json, "minutes", leg->minutes);
    fmc_json_add_string(json, "via", leg->via);
    fmc_json_add_number(json, "count", leg->path->len);
    fmc_json_add_packed(json, "path", leg->path->data, (gsize)leg->path->len * 2, sizeof(double));
    fmc_json_close(json, '}');
}

static void add_legs(GString *json, const FmcPoints *points, const FmcSolution *tours,
                     GHashTable *added)
{
    for (int tour = 0; tours && tour < tours->m; tour++) {
        int size = 0;
        const int *stops = fmc_solution_get_tour(tours, tour, &size);
        for (int i = 0; i < MAX(size - tours->open, 1); i++) {
            int to = stops[(i + 1) % size];
            if (g_hash_table_add(added, GINT_TO_POINTER(stops[i] * points->n + to)))
                add_leg(json, points, stops[i], to);
        }
    }
}

void fmc_json_add_roads(GString *json, const char *key, const FmcPoints *points,
                        const FmcSnapshot *run)
{
    const FmcRoads *roads = points->roads;
    if (!roads)
        return;
    /* A path may be any bytes, and a URI is always text. */
    g_autofree char *uri = g_filename_to_uri(roads->path, NULL, NULL);
    g_autoptr(GHashTable) added = g_hash_table_new(NULL, NULL);
    fmc_json_open(json, key, '{');
    fmc_json_add_string(json, "extract", uri);
    fmc_json_add_string(json, "fingerprint", roads->fingerprint);
    fmc_json_add_string(json, "credit", FMC_ROADS_CREDIT);
    fmc_json_add_string(json, "travel", fmc_travel_name(roads->travel));
    fmc_json_add_number(json, "reach", roads->reach);
    fmc_json_add_packed(json, "frame", &roads->frame, 4, sizeof(double));
    if (roads->kerbs)
        fmc_json_add_packed(json, "kerbs", roads->kerbs, (gsize)points->n * 2, sizeof(double));
    fmc_json_open(json, "legs", '[');
    add_legs(json, points, run ? run->best : NULL, added);
    add_legs(json, points, run ? run->iteration_best : NULL, added);
    fmc_json_close(json, ']');
    fmc_json_close(json, '}');
}

/* NULL unless there are so many, all on the globe. */
static FmcXY *read_positions(const FmcJson *value, gint64 count)
{
    g_autofree FmcXY *positions = fmc_json_dup_packed(value, count * 2, sizeof(double));
    for (gint64 i = 0; positions && i < count; i++)
        if (!(fabs(positions[i].x) <= 360 && fabs(positions[i].y) <= 90))
            return NULL;
    return g_steal_pointer(&positions);
}

static gboolean read_path(const FmcJson *object, GArray *path)
{
    gint64 count = 0;
    if (!fmc_json_integer(fmc_json_member(object, "count"), 1, G_MAXINT / sizeof(FmcXY), &count))
        return FALSE;
    g_autofree FmcXY *corners = read_positions(fmc_json_member(object, "path"), count);
    if (corners)
        g_array_append_vals(path, corners, (guint)count);
    return corners != NULL;
}

static gboolean read_leg(const FmcJson *object, FmcPoints *points)
{
    gint64 from = 0;
    gint64 to = 0;
    g_autoptr(FmcLeg) leg = fmc_leg_new();
    leg->km = fmc_json_number_within(object, "km", 0, FMC_MAX_COORDINATE, -1);
    leg->minutes = fmc_json_number_within(object, "minutes", 0, FMC_MAX_COORDINATE, -1);
    leg->via = fmc_name_tidy(fmc_json_string(fmc_json_member(object, "via")));
    if (leg->km < 0 || leg->minutes < 0 || !read_path(object, leg->path) ||
        !fmc_json_integer(fmc_json_member(object, "from"), 1, points->n, &from) ||
        !fmc_json_integer(fmc_json_member(object, "to"), 1, points->n, &to))
        return FALSE;
    fmc_roads_keep_leg(points->roads, (int)from - 1, (int)to - 1, g_steal_pointer(&leg));
    return TRUE;
}

gboolean fmc_json_read_roads(const FmcJson *object, FmcPoints *points)
{
    const char *uri = fmc_json_string(fmc_json_member(object, "extract"));
    g_autofree char *path = uri ? g_filename_from_uri(uri, NULL, NULL) : NULL;
    const char *fingerprint = fmc_json_string(fmc_json_member(object, "fingerprint"));
    double reach = fmc_json_number_within(object, "reach", 0, FMC_MAX_REACH, -1);
    FmcTravel travel = FMC_TRAVEL_CAR;
    if (!points->matrix || !points->geographic || !path || !fingerprint || reach < 0 ||
        !fmc_travel_find(fmc_json_string(fmc_json_member(object, "travel")), &travel))
        return FALSE;

    points->roads = fmc_roads_new(path, fingerprint, travel, reach);
    points->roads->kerbs = read_positions(fmc_json_member(object, "kerbs"), points->n);
    g_autofree FmcXY *frame = read_positions(fmc_json_member(object, "frame"), 2);
    if (frame)
        points->roads->frame = (FmcBox){frame[0], frame[1]};
    const FmcJson *legs = fmc_json_member(object, "legs");
    for (const FmcJson *leg = fmc_json_first(legs); leg; leg = fmc_json_next(leg))
        if (!read_leg(leg, points))
            return FALSE;
    return TRUE;
}
