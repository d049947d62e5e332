/* Depots in JSON: positions of their own, references to points, the starts of vehicles, or points
 * that are marked as such. */
#include "formats/json/contents.h"
#include "formats/point-list.h"
#include "formats/table/topic.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum {
    MOST_DEPOTS = 5000, /* each is looked for among all points */
};

typedef struct {
    FmcSource *source;
    const FmcContents *contents;
    const GPtrArray *records;
    FmcPointList added;       /* the depots that are not among the points */
    GPtrArray *added_records; /* theirs */
    int sought;
} Reader;

/* Until the end, the added depots are numbered after the points. */
static int point_count(const Reader *reader)
{
    return reader->source->reading->points->n + (int)reader->added.xy->len;
}

static FmcXY position_at(const Reader *reader, int point)
{
    const FmcPoints *points = reader->source->reading->points;
    return point < points->n ? points->xy[point]
                             : g_array_index(reader->added.xy, FmcXY, point - points->n);
}

static const char *name_at(const Reader *reader, int point)
{
    const FmcPoints *points = reader->source->reading->points;
    return point < points->n ? points->names[point] : reader->added.names->pdata[point - points->n];
}

static const FmcJson *record_at(const Reader *reader, int point)
{
    int n = reader->source->reading->points->n;
    if (point >= n)
        return reader->added_records->pdata[point - n];
    return point < (int)reader->records->len ? reader->records->pdata[point] : NULL;
}

/* By name, then by id, and else by its place in the list. */
static gboolean resolve(Reader *reader, const FmcJson *reference, int *point, GError **error)
{
    char buffer[G_ASCII_DTOSTR_BUF_SIZE];
    char other[G_ASCII_DTOSTR_BUF_SIZE];
    const char *text = fmc_json_text(reference, buffer);
    gboolean is_own = fmc_json_member(reader->contents->root, "file_format") != NULL;
    gboolean is_index = is_own || (reference->key && strstr(reference->key, "ndex"));
    for (*point = 0; text && !is_index && *point < point_count(reader); ++*point) {
        const char *id = fmc_json_text(fmc_json_member(record_at(reader, *point), "id"), other);
        if (g_strcmp0(name_at(reader, *point), text) == 0 || g_strcmp0(id, text) == 0)
            return TRUE;
    }
    gint64 index = 0;
    if (!fmc_json_integer(reference, is_own, reader->source->reading->points->n - !is_own, &index))
        return fmc_source_fail(reader->source, error, FMC_ERROR_INPUT, reference->line,
                               _("The depot “%s” is not among the points"), text ? text : "null");
    *point = (int)index - is_own;
    if (reference->key && !is_index && index > 0)
        fmc_source_warn(
            reader->source, reference->line,
            _("Depot %d is counted from 0, and so is point %d; --depot chooses another"), *point,
            *point + 1);
    else if (!is_own && index > 0)
        fmc_source_note(reader->source, _("Depot %d: counted from 0"), *point);
    return TRUE;
}

/* A bare pair does not say which number is the latitude, but a depot is near its points. */
static FmcXY orient(FmcXY pair, const FmcPoints *points)
{
    FmcXY near = points->xy[0];
    gboolean is_swapped =
        hypot(pair.y - near.x, pair.x - near.y) < hypot(pair.x - near.x, pair.y - near.y);
    return is_swapped && fmc_points_are_geographic(points) ? (FmcXY){pair.y, pair.x} : pair;
}

static gboolean read_position(Reader *reader, const FmcJson *record, FmcXY *at, char **name,
                              GError **error)
{
    const FmcPoints *points = reader->source->reading->points;
    if (fmc_json_pair(fmc_json_find_pair(record), at)) {
        *at = orient(*at, points);
        *name = fmc_name_tidy(fmc_json_string(fmc_json_member(record, "name")));
        return TRUE;
    }
    FmcReadKind kind = reader->source->options->kind;
    FmcReadOptions options = {.kind = kind == FMC_READ_MATRIX ? FMC_READ_AUTO : kind};
    g_autoptr(FmcReading) part =
        fmc_json_read_part(reader->source, &(FmcRecords){record, TRUE}, &options, error);
    if (!part)
        return FALSE;
    if (fmc_points_are_geographic(part->points) != fmc_points_are_geographic(points))
        return fmc_source_fail(reader->source, error, FMC_ERROR_INPUT, record->line,
                               _("Some points have degrees, and others x and y"));
    *at = part->points->xy[0];
    *name = g_strdup(part->points->names[0]);
    return TRUE;
}

static gboolean place(Reader *reader, const FmcJson *record, int *point, GError **error)
{
    FmcXY at = {0, 0};
    g_autofree char *name = NULL;
    if (!read_position(reader, record, &at, &name, error))
        return FALSE;
    if (!name && record->key && fmc_heading_topics(record->key) == 0)
        name = fmc_name_tidy(record->key);
    for (*point = 0; *point < point_count(reader); ++*point) {
        FmcXY known = position_at(reader, *point);
        if (known.x == at.x && known.y == at.y &&
            (!name || !name_at(reader, *point) || g_str_equal(name, name_at(reader, *point))))
            return TRUE;
    }
    g_ptr_array_add(reader->added_records, (gpointer)record);
    if (!fmc_point_list_add(&reader->added, at, name ? name : record->key, record->line, error))
        return FALSE;
    return *point < point_count(reader) ||
           fmc_source_fail(reader->source, error, FMC_ERROR_INPUT, record->line,
                           _("A depot cannot be left out; mend its position"));
}

static gboolean add(Reader *reader, const FmcJson *value, GArray *depots, GError **error)
{
    if (++reader->sought > MOST_DEPOTS)
        return fmc_source_fail(reader->source, error, FMC_ERROR_LIMIT, value->line,
                               _("There are more depots than the limit of %d"), MOST_DEPOTS);
    int point = 0;
    if (value->type >= FMC_JSON_ARRAY && reader->source->reading->points->matrix) {
        const FmcJson *name = fmc_json_member(value, "name");
        value = name ? name : value;
    }
    gboolean is_position =
        value->type >= FMC_JSON_ARRAY && !reader->source->reading->points->matrix;
    if (is_position ? !place(reader, value, &point, error) : !resolve(reader, value, &point, error))
        return FALSE;
    g_array_append_val(depots, point);
    return TRUE;
}

/* “"depot": [3, 4]” is a position, and “"depots": [3, 4]” are two points. */
static gboolean lists_several(const FmcJson *member)
{
    if (fmc_json_pair(member, NULL))
        return g_str_has_suffix(member->key, "s") && !fmc_json_may_head_pair(member->key);
    return fmc_json_is(member, FMC_JSON_ARRAY) || fmc_json_is_point_list(member);
}

static gboolean read_listed(Reader *reader, GArray *depots, GError **error)
{
    for (guint i = 0; i < reader->contents->depots->len; i++) {
        const FmcJson *member = reader->contents->depots->pdata[i];
        gboolean several = lists_several(member);
        for (const FmcJson *depot = several ? fmc_json_first(member) : member; depot;
             depot = several ? fmc_json_next(depot) : NULL)
            if (!add(reader, depot, depots, error))
                return FALSE;
    }
    return TRUE;
}

static const FmcJson *find_start(const FmcJson *vehicle)
{
    static const char *const keys[] = {
        "start",         "start_location", "startLocation", "start_index",
        "start_address", "depot",          "depot_id",      "home"};
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++) {
        const FmcJson *start = fmc_json_member(vehicle, keys[i]);
        /* A bare “start” may be the start of a shift. */
        gboolean may_refer = strstr(keys[i], "depot") || strstr(keys[i], "index");
        if (fmc_json_has_position(start) || (start && start->type != FMC_JSON_NULL && may_refer))
            return start;
    }
    return fmc_json_has_position(vehicle) ? vehicle : NULL;
}

static const FmcJson *find_end(const FmcJson *vehicle)
{
    static const char *const keys[] = {"end", "end_location", "endLocation", "end_address"};
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        if (fmc_json_has_position(fmc_json_member(vehicle, keys[i])))
            return fmc_json_member(vehicle, keys[i]);
    return fmc_json_member(vehicle, "end_index");
}

static gboolean read_starts(Reader *reader, GArray *depots, GError **error)
{
    const FmcJson *vehicles = reader->contents->vehicles;
    gboolean ends_elsewhere = FALSE;
    for (const FmcJson *vehicle = fmc_json_first(vehicles); vehicle;
         vehicle = fmc_json_next(vehicle)) {
        const FmcJson *start = find_start(vehicle);
        if (start && !add(reader, start, depots, error))
            return FALSE;
        const FmcJson *end = find_end(vehicle);
        ends_elsewhere |= end && !(start && fmc_json_equal(start, end));
    }
    if (ends_elsewhere)
        fmc_source_warn(
            reader->source, vehicles->line,
            _("A vehicle’s end is left out, since a tour returns to its start or is open"));
    if (depots->len > 0 && (int)depots->len < fmc_json_count(vehicles))
        fmc_source_warn(reader->source, vehicles->line,
                        _("Vehicles that have no start are left out"));
    return TRUE;
}

static void read_marked(const Reader *reader, GArray *depots)
{
    static const char *const flags[] = {"depot", "is_depot", "isDepot", "type", "kind", "role"};
    for (int point = 0; point < (int)reader->records->len; point++) {
        gboolean is_marked = FALSE;
        for (gsize i = 0; i < G_N_ELEMENTS(flags); i++) {
            const FmcJson *flag = fmc_json_member(record_at(reader, point), flags[i]);
            is_marked |= i < 3
                             ? fmc_json_is_true(flag)
                             : fmc_json_string(flag) && !g_ascii_strcasecmp(flag->string, "depot");
        }
        if (is_marked)
            g_array_append_val(depots, point);
    }
}

/* Those that have a start; or else all that are listed, or their count as OR-Tools gives it. */
static int count_vehicles(const FmcContents *contents, const GArray *starts)
{
    static const char *const keys[] = {"num_vehicles",  "numVehicles", "n_vehicles",
                                       "vehicle_count", "vehicles",    "num_salesmen",
                                       "salesmen"};
    if (contents->vehicles)
        return MIN(starts->len > 0 ? (int)starts->len : contents->vehicles->count, FMC_MAX_POINTS);
    gint64 count = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
        if (fmc_json_integer(fmc_json_member(contents->root, keys[i]), 1, FMC_MAX_POINTS, &count))
            return (int)count;
    return 0;
}

static gboolean read_all(Reader *reader, GError **error)
{
    g_autoptr(GArray) listed = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) starts = g_array_new(FALSE, FALSE, sizeof(int));
    if (!read_listed(reader, listed, error) || !read_starts(reader, starts, error))
        return FALSE;
    if (listed->len == 0)
        read_marked(reader, listed);
    FmcReading *reading = reader->source->reading;
    int n = reading->points->n;
    int added = (int)reader->added.xy->len;
    if (added > 0) {
        g_autoptr(FmcPoints) stops = g_steal_pointer(&reading->points);
        if (!fmc_point_list_finish(&reader->added, error))
            return FALSE;
        g_autoptr(FmcPoints) own = reading->points;
        if (!(reading->points = fmc_points_join(reader->source, own, stops, error)))
            return FALSE;
    }
    GArray *depots = starts->len > 0 ? starts : listed;
    int *numbers = (int *)depots->data;
    for (guint k = 0; k < depots->len; k++)
        numbers[k] = (numbers[k] + added) % (n + added);
    fmc_points_set_depots(reading->points, numbers, (int)depots->len);
    reading->points->vehicles = count_vehicles(reader->contents, starts);
    return TRUE;
}

gboolean fmc_contents_read_depots(FmcSource *source, const FmcContents *contents,
                                  const GPtrArray *records, GError **error)
{
    g_autoptr(GPtrArray) added_records = g_ptr_array_new();
    Reader reader = {source, contents, records,
                     fmc_point_list_init(source, source->reading->points->metric), added_records};
    gboolean read = read_all(&reader, error);
    fmc_point_list_clear(&reader.added);
    return read;
}
