/* The input of VROOM, which openrouteservice takes too: jobs and vehicles, at longitudes and
 * latitudes or at rows of a matrix. Times are seconds, and distances metres. */
#include "formats/json/contents.h"
#include "formats/json/vroom-limits.h"
#include "formats/point-list.h"
#include "formats/readers.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    FmcPointList list;
    GArray *rows;        /* int: each point's in the matrix */
    int size;            /* of the matrix, or 0 */
    gboolean has_places; /* every point so far has a position */
} Reader;

static gboolean is_located(const FmcJson *task)
{
    return fmc_json_pair(fmc_json_member(task, "location"), NULL) ||
           fmc_json_member(task, "location_index");
}

gboolean fmc_is_vroom(const FmcJson *root)
{
    return is_located(fmc_json_first(fmc_json_member(root, "jobs"))) ||
           is_located(
               fmc_json_member(fmc_json_first(fmc_json_member(root, "shipments")), "pickup"));
}

typedef struct {
    FmcXY at; /* NAN if it is not given */
    int row;  /* −1 likewise */
} Place;

static Place find_place(const Reader *reader, const FmcJson *object, const char *key)
{
    Place place = {{NAN, NAN}, -1};
    if (!fmc_json_pair(fmc_json_member(object, key), &place.at))
        place.at = (FmcXY){NAN, NAN};
    g_autofree char *index_key = g_strconcat(key, "_index", NULL);
    gint64 row = 0;
    if (fmc_json_integer(fmc_json_member(object, index_key), 0, reader->size - 1, &row))
        place.row = (int)row;
    return place;
}

static gboolean is_given(const Reader *reader, Place place)
{
    return reader->size > 0 ? place.row >= 0 : !isnan(place.at.x);
}

static gboolean coincide(const Reader *reader, Place a, Place b)
{
    return reader->size > 0 ? a.row == b.row : a.at.x == b.at.x && a.at.y == b.at.y;
}

static gboolean add_place(Reader *reader, Place place, const char *name, int line, GError **error)
{
    reader->has_places &= !isnan(place.at.x);
    if (!fmc_point_list_add(&reader->list, isnan(place.at.x) ? (FmcXY){1, 1} : place.at, name, line,
                            error))
        return FALSE;
    if (reader->rows->len < reader->list.xy->len)
        g_array_append_val(reader->rows, place.row);
    return TRUE;
}

static int find_depot(const Reader *reader, Place start)
{
    int depot = 0;
    while (depot < (int)reader->rows->len &&
           !coincide(reader, start,
                     (Place){g_array_index(reader->list.xy, FmcXY, depot),
                             g_array_index(reader->rows, int, depot)}))
        depot++;
    return depot;
}

static gboolean read_vehicles(Reader *reader, const FmcJson *vehicles, GError **error)
{
    gboolean lacks_start = FALSE;
    gboolean lacks_end = FALSE;
    gboolean ends_elsewhere = FALSE;
    for (const FmcJson *vehicle = fmc_json_first(vehicles); vehicle;
         vehicle = fmc_json_next(vehicle)) {
        Place start = find_place(reader, vehicle, "start");
        Place end = find_place(reader, vehicle, "end");
        if (!is_given(reader, start)) {
            lacks_start = TRUE;
            continue;
        }
        lacks_end |= !is_given(reader, end);
        ends_elsewhere |= is_given(reader, end) && !coincide(reader, start, end);
        int depot = find_depot(reader, start);
        g_autofree char *name = g_strdup_printf("start %d", depot + 1);
        if (depot == (int)reader->rows->len &&
            !add_place(reader, start, name, vehicle->line, error))
            return FALSE;
        if (depot < (int)reader->rows->len)
            g_array_append_val(reader->list.depots, depot);
    }
    FmcSource *source = reader->list.source;
    if (lacks_start)
        fmc_source_warn(source, vehicles->line, _("Vehicles that have no start are left out"));
    if (lacks_end)
        fmc_source_warn(source, vehicles->line,
                        _("A vehicle has no end; for tours that do not return, give --ends open"));
    if (ends_elsewhere)
        fmc_source_warn(
            source, vehicles->line,
            _("A vehicle’s end is left out, since a tour returns to its start or is open"));
    return TRUE;
}

/* NAN if either part is no number, or is negative. */
static double time_at(const FmcJson *task)
{
    static const char *const parts[] = {"setup", "service"};
    double sum = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        const FmcJson *part = fmc_json_member(task, parts[i]);
        if (part && part->type != FMC_JSON_NULL)
            sum += fmc_json_number(part) >= 0 ? part->number : NAN;
    }
    return sum;
}

static gboolean read_task(Reader *reader, const FmcJson *task, int line, GError **error)
{
    Place place = find_place(reader, task, "location");
    if (!is_given(reader, place))
        return fmc_source_bad_row(reader->list.source, error, line,
                                  reader->size > 0
                                      ? _("A job has no location_index within the matrix")
                                      : _("A record has no coordinates"));
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];
    const FmcJson *name = fmc_json_member(task, "description");
    name = name ? name : fmc_json_member(task, "name");
    name = name ? name : fmc_json_member(task, "id");
    guint before = reader->rows->len;
    return add_place(reader, place, fmc_json_text(name, buffer), line, error) &&
           (reader->rows->len == before ||
            fmc_point_list_add_service(&reader->list, time_at(task), line, error));
}

static gboolean read_tasks(Reader *reader, const FmcJson *root, GError **error)
{
    for (const FmcJson *job = fmc_json_first(fmc_json_member(root, "jobs")); job;
         job = fmc_json_next(job))
        if (!read_task(reader, job, job->line, error))
            return FALSE;
    const FmcJson *shipments = fmc_json_member(root, "shipments");
    for (const FmcJson *both = fmc_json_first(shipments); both; both = fmc_json_next(both))
        if (!read_task(reader, fmc_json_member(both, "pickup"), both->line, error) ||
            !read_task(reader, fmc_json_member(both, "delivery"), both->line, error))
            return FALSE;
    if (fmc_json_count(shipments) > 0)
        fmc_source_warn(reader->list.source, shipments->line,
                        _("Pickups and deliveries are read as points like any other, so a pair may "
                          "be parted or come in either order"));
    return TRUE;
}

static const char *profile_of(const FmcJson *vehicle)
{
    const char *profile = fmc_json_string(fmc_json_member(vehicle, "profile"));
    return profile ? profile : "car";
}

/* The member of “matrices” for the first vehicle that has one, or else the first; or NULL. */
static const FmcJson *choose_profile(FmcSource *source, const FmcJson *root)
{
    const FmcJson *profiles = fmc_json_member(root, "matrices");
    const FmcJson *first = fmc_json_first(fmc_json_member(root, "vehicles"));
    const FmcJson *chosen = fmc_json_member(profiles, profile_of(first));
    for (const FmcJson *vehicle = first; vehicle && !chosen; vehicle = fmc_json_next(vehicle))
        chosen = fmc_json_member(profiles, profile_of(vehicle));
    chosen = chosen ? chosen : fmc_json_first_member(profiles);
    if (!chosen)
        return NULL;
    fmc_source_note(source, _("Profile: “%s”"), chosen->key);
    const FmcJson *other = first;
    while (other && g_str_equal(profile_of(other), chosen->key))
        other = fmc_json_next(other);
    if (other)
        fmc_source_warn(source, other->line,
                        _("This vehicle’s profile is “%s”, but all tours are measured by the table "
                          "of “%s”"),
                        profile_of(other), chosen->key);
    return chosen;
}

gboolean fmc_read_vroom(FmcSource *source, const FmcJson *root, GError **error)
{
    fmc_source_set_format(source, "vroom", "VROOM");
    const FmcJson *profile = choose_profile(source, root);
    g_auto(FmcContents) contents = fmc_contents_survey(profile ? profile : root);
    contents.is_routers = TRUE;
    const FmcJson *matrix = fmc_contents_choose_matrix(source, &contents);
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(int));
    gboolean is_plane = source->options->kind == FMC_READ_PLANE;
    Reader reader = {
        fmc_point_list_init(source, is_plane ? FMC_METRIC_EUCLIDEAN : FMC_METRIC_GREAT_CIRCLE),
        rows, matrix ? fmc_json_matrix_size(matrix) : 0, TRUE};
    gboolean read = read_vehicles(&reader, fmc_json_member(root, "vehicles"), error) &&
                    read_tasks(&reader, root, error) && fmc_point_list_finish(&reader.list, error);
    if (read)
        source->reading->points->vehicles = (int)MIN(reader.list.depots->len, FMC_MAX_POINTS);
    fmc_point_list_clear(&reader.list);
    fmc_vroom_warn_of_limits(source, root);
    source->reading->work_unit = FMC_UNIT_SECONDS;
    if (!read || !matrix)
        return read;
    if (!reader.has_places) {
        source->reading->points->metric = FMC_METRIC_EUCLIDEAN;
        source->reading->points->laid_out = TRUE;
    }
    return fmc_contents_read_matrix(source, &contents, matrix, (const int *)rows->data, error);
}
