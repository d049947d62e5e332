/* GeoJSON (RFC 7946): its points, with their names. */
#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/table/cell.h"
#include "formats/table/heading.h"
#include "formats/table/topic.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

typedef struct {
    FmcPointList list;
    GHashTable *ranks; /* of the properties' keys as names; features repeat them */
    int other_shapes;
    int unplaced, unplaced_line; /* features with a null geometry; the first one's line */
    const FmcJson *properties;   /* of the feature being read */
    gboolean named;
} Reader;

static int name_rank(Reader *reader, const char *key)
{
    const FmcReadOptions *options = reader->list.source->options;
    if (options->name_column)
        return g_str_equal(key, options->name_column);
    gpointer rank = NULL;
    if (!g_hash_table_lookup_extended(reader->ranks, key, NULL, &rank)) {
        rank = GINT_TO_POINTER(fmc_heading_name_rank(key, options->language));
        g_hash_table_insert(reader->ranks, (gpointer)key, rank);
    }
    return GPOINTER_TO_INT(rank);
}

static const FmcJson *find_name(Reader *reader, const FmcJson *properties)
{
    const FmcJson *name = NULL;
    int highest = 0;
    if (!fmc_json_is(properties, FMC_JSON_OBJECT))
        return NULL;
    for (const FmcJson *value = fmc_json_first(properties); value; value = fmc_json_next(value)) {
        if (value->type != FMC_JSON_STRING && value->type != FMC_JSON_NUMBER)
            continue;
        int rank = name_rank(reader, value->key);
        if (rank > highest) {
            name = value;
            highest = rank;
        }
    }
    reader->named |= name != NULL;
    return name;
}

static gboolean read_coordinate(const FmcJson *value, double *coordinate)
{
    *coordinate = fmc_json_number(value);
    const char *text = fmc_json_string(value);
    return text ? fmc_cell_number(text, 0, coordinate) : fabs(*coordinate) <= FMC_MAX_COORDINATE;
}

static gboolean read_properties(Reader *reader, int line, GError **error)
{
    FmcSource *source = reader->list.source;
    if (fmc_json_is_true(fmc_json_member(reader->properties, "depot")))
        fmc_point_list_add_depot(&reader->list, 1);
    const char *chosen = fmc_read_options_work_column(source->options);
    const FmcJson *work = fmc_json_member(reader->properties, chosen ? chosen : "work");
    double amount = 0;
    if (!work || work->type == FMC_JSON_NULL)
        return TRUE;
    gboolean is_number = read_coordinate(work, &amount);
    if (is_number)
        fmc_source_offer_work(source, work->key);
    source->reading->work_unit = chosen ? fmc_heading_unit(chosen) : FMC_UNIT_NONE;
    return !chosen || fmc_point_list_add_work(&reader->list, is_number ? amount : NAN, line, error);
}

static gboolean read_position(Reader *reader, const FmcJson *position, const char *name, int line,
                              GError **error)
{
    FmcXY at = {0, 0};
    const FmcJson *x = fmc_json_is(position, FMC_JSON_ARRAY) ? fmc_json_first(position) : NULL;
    if (!read_coordinate(x, &at.x) || !read_coordinate(fmc_json_next(x), &at.y))
        return fmc_source_bad_row(reader->list.source, error, line,
                                  _("The coordinates of point %u are not two numbers"),
                                  reader->list.xy->len + 1);
    guint before = reader->list.xy->len;
    return fmc_point_list_add(&reader->list, at, name, line, error) &&
           (reader->list.xy->len == before || read_properties(reader, line, error));
}

static gboolean is_type(const FmcJson *object, const char *type)
{
    const char *own = fmc_json_string(fmc_json_member(object, "type"));
    return own && g_ascii_strcasecmp(own, type) == 0;
}

static gboolean read_object(Reader *reader, const FmcJson *object, const char *name,
                            GError **error);

static gboolean read_each(Reader *reader, const FmcJson *list, const char *name, GError **error)
{
    for (const FmcJson *item = fmc_json_first(list); item; item = fmc_json_next(item))
        if (!read_object(reader, item, name, error))
            return FALSE;
    return TRUE;
}

static gboolean read_geometry(Reader *reader, const FmcJson *object, const char *name,
                              GError **error)
{
    static const char *const others[] = {"LineString", "MultiLineString", "Polygon",
                                         "MultiPolygon"};
    const FmcJson *coordinates = fmc_json_member(object, "coordinates");
    if (is_type(object, "Point"))
        return read_position(reader, coordinates, name, object->line, error);
    if (is_type(object, "MultiPoint")) {
        for (const FmcJson *item = fmc_json_first(coordinates); item; item = fmc_json_next(item))
            if (!read_position(reader, item, name, item->line, error))
                return FALSE;
        return TRUE;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(others); i++) {
        if (is_type(object, others[i])) {
            reader->other_shapes++;
            return TRUE;
        }
    }
    const char *type = fmc_json_string(fmc_json_member(object, "type"));
    if (type && !is_type(object, "Feature"))
        return fmc_source_bad_row(reader->list.source, error, object->line,
                                  _("“%s” is not a type of GeoJSON geometry"), type);
    return fmc_source_bad_row(reader->list.source, error, object->line,
                              _("A feature has no geometry"));
}

static gboolean read_object(Reader *reader, const FmcJson *object, const char *name, GError **error)
{
    if (fmc_json_is(object, FMC_JSON_ARRAY))
        return read_each(reader, object, name, error);
    const FmcJson *geometry = fmc_json_member(object, "geometry");
    if (fmc_json_is(geometry, FMC_JSON_NULL)) {
        reader->unplaced_line = reader->unplaced++ ? reader->unplaced_line : object->line;
        return TRUE;
    }
    if (geometry) {
        reader->properties = fmc_json_member(object, "properties");
        char buffer[G_ASCII_DTOSTR_BUF_SIZE];
        name = fmc_json_text(find_name(reader, reader->properties), buffer);
        return read_object(reader, geometry, name, error);
    }
    const FmcJson *parts = fmc_json_member(object, "features");
    parts = parts ? parts : fmc_json_member(object, "geometries");
    return parts ? read_each(reader, parts, name, error)
                 : read_geometry(reader, object, name, error);
}

/* Before RFC 7946 a file could name a projection, and GIS programs still write one. */
static FmcMetric find_metric(FmcSource *source, const FmcJson *root)
{
    static const char *const degrees[] = {"CRS84", "CRS83", ":4326", ":4258", ":4269",
                                          ":4283", ":4171", ":4674", ":4979"};
    const char *system = fmc_json_string(
        fmc_json_member(fmc_json_member(fmc_json_member(root, "crs"), "properties"), "name"));
    if (source->options->kind == FMC_READ_PLANE)
        return FMC_METRIC_EUCLIDEAN;
    if (!system || source->options->kind == FMC_READ_GEO)
        return FMC_METRIC_GREAT_CIRCLE;
    for (gsize i = 0; i < G_N_ELEMENTS(degrees); i++)
        if (strstr(system, degrees[i]))
            return FMC_METRIC_GREAT_CIRCLE;
    fmc_source_doubt(source, 0,
                     _("The coordinates are in “%s” and are taken as x and y; if they are degrees, "
                       "give --kind geo, and else --kind plane"),
                     system);
    return FMC_METRIC_EUCLIDEAN;
}

static gboolean read_points(Reader *reader, const FmcJson *root, GError **error)
{
    FmcSource *source = reader->list.source;
    if (!read_object(reader, root, NULL, error))
        return FALSE;
    if (!fmc_point_list_report_shapes(&reader->list, reader->other_shapes, error))
        return FALSE;
    if (reader->unplaced > 0)
        fmc_source_warn(source, reader->unplaced_line,
                        ngettext("%d feature has no geometry, and is left out",
                                 "%d features have no geometry, and are left out",
                                 reader->unplaced),
                        reader->unplaced);
    const char *wanted = source->options->name_column;
    if (wanted && !g_str_equal(wanted, "none") && !reader->named)
        fmc_source_warn(source, 0, _("No feature has a property “%s”"), wanted);
    if (!fmc_point_list_finish(&reader->list, error))
        return FALSE;
    source->reading->points->title = fmc_name_tidy(fmc_json_string(fmc_json_member(root, "name")));
    return TRUE;
}

gboolean fmc_read_geojson(FmcSource *source, const FmcJson *root, GError **error)
{
    fmc_source_set_format(source, "geojson", "GeoJSON");
    g_autoptr(GHashTable) ranks = g_hash_table_new(g_str_hash, g_str_equal);
    Reader reader = {fmc_point_list_init(source, find_metric(source, root)), ranks};
    gboolean read = read_points(&reader, root, error);
    fmc_point_list_clear(&reader.list);
    return read;
}
