/* GPX 1.0 and 1.1: waypoints, or else route or track points. */
#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/table/cell.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* In the order in which they are preferred. */
static const char *const point_elements[] = {"wpt", "rtept", "trkpt"};

enum {
    KINDS = G_N_ELEMENTS(point_elements),
};

typedef struct {
    FmcPointList list;
    int wanted; /* the kind of point to keep */
    int counts[KINDS];
    int depth;
    int point_depth; /* of the point being read, or 0 */
    gboolean in_name;
    gboolean valid;
    FmcXY at;
    int line;
    GString *name;
} Reader;

gboolean fmc_is_xml(const FmcSource *source)
{
    const char *text = source->text + strspn(source->text, " \t\n");
    return g_str_has_prefix(text, "<?xml") || g_str_has_prefix(text, "<!") ||
           g_str_has_prefix(text, "<gpx") || g_str_has_prefix(text, "<kml") ||
           g_str_has_prefix(text, "<html") || g_str_has_prefix(text, "<svg");
}

static gboolean read_attribute(const char **names, const char **values, const char *name,
                               double *value)
{
    for (int i = 0; names[i]; i++)
        if (g_str_equal(names[i], name))
            return fmc_cell_number(values[i], 0, value);
    return FALSE;
}

static void start_element(GMarkupParseContext *context, const char *element, const char **names,
                          const char **values, gpointer data, GError **error)
{
    Reader *reader = data;
    int line = 0;
    g_markup_parse_context_get_position(context, &line, NULL);
    const char *local = strchr(element, ':') ? strchr(element, ':') + 1 : element;
    if (++reader->depth > FMC_MAX_NESTING)
        fmc_source_fail(reader->list.source, error, FMC_ERROR_LIMIT, line,
                        _("The nesting is deeper than the limit of %d"), FMC_MAX_NESTING);
    else if (reader->depth == 1 && !g_str_equal(local, "gpx"))
        fmc_source_fail(reader->list.source, error, FMC_ERROR_INPUT, line,
                        _("This is XML of the kind “%s”, and only GPX is read"), local);
    if (reader->point_depth > 0) {
        reader->in_name = reader->depth == reader->point_depth + 1 && g_str_equal(local, "name");
        return;
    }
    /* Deeper than a track's points, they would belong to an extension. */
    for (int kind = 0; kind < KINDS; kind++) {
        if (reader->depth > 2 + kind || !g_str_equal(local, point_elements[kind]))
            continue;
        reader->counts[kind]++;
        if (kind != reader->wanted)
            continue;
        reader->point_depth = reader->depth;
        reader->line = line;
        reader->valid = read_attribute(names, values, "lon", &reader->at.x) &&
                        read_attribute(names, values, "lat", &reader->at.y);
        g_string_truncate(reader->name, 0);
    }
}

static void end_element(GMarkupParseContext *context, const char *element, gpointer data,
                        GError **error)
{
    Reader *reader = data;
    reader->in_name = FALSE;
    if (reader->depth-- != reader->point_depth)
        return;
    reader->point_depth = 0;
    if (reader->valid)
        fmc_point_list_add(&reader->list, reader->at, reader->name->str, reader->line, error);
    else
        fmc_source_bad_row(reader->list.source, error, reader->line,
                           _("A point needs numbers for lat and lon"));
}

static void add_text(GMarkupParseContext *context, const char *text, gsize length, gpointer data,
                     GError **error)
{
    Reader *reader = data;
    if (reader->in_name)
        g_string_append_len(reader->name, text, (gssize)length);
}

static gboolean parse(Reader *reader, GError **error)
{
    static const GMarkupParser callbacks = {start_element, end_element, add_text};
    FmcSource *source = reader->list.source;
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&callbacks, G_MARKUP_TREAT_CDATA_AS_TEXT, reader, NULL);
    g_autoptr(GError) failure = NULL;
    if (g_markup_parse_context_parse(context, source->text, -1, &failure) &&
        g_markup_parse_context_end_parse(context, &failure))
        return TRUE;
    if (failure->domain == G_MARKUP_ERROR)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0, _("This is not valid XML. %s"),
                               failure->message);
    g_propagate_error(error, g_steal_pointer(&failure));
    return FALSE;
}

static gboolean read_points(Reader *reader, GError **error)
{
    FmcSource *source = reader->list.source;
    if (!parse(reader, error))
        return FALSE;
    int unread = reader->counts[1] + reader->counts[2];
    if (reader->counts[0] == 0 && unread > 0) {
        reader->wanted = reader->counts[1] > 0 ? 1 : 2;
        unread -= reader->counts[reader->wanted];
        fmc_source_warn(source, 0,
                        reader->wanted == 1
                            ? _("There are no waypoints, so route points are read")
                            : _("There are no waypoints, so track points are read"));
        if (!parse(reader, error))
            return FALSE;
    }
    if (unread > 0)
        fmc_source_warn(source, 0,
                        ngettext("%d point of a route or track is left out",
                                 "%d points of routes or tracks are left out", unread),
                        unread);
    return fmc_point_list_finish(&reader->list, error);
}

gboolean fmc_read_gpx(FmcSource *source, GError **error)
{
    fmc_source_set_format(source, "gpx", "GPX");
    g_autoptr(GString) name = g_string_new(NULL);
    Reader reader = {fmc_point_list_init(source, FMC_METRIC_GREAT_CIRCLE), .name = name};
    gboolean read = read_points(&reader, error);
    fmc_point_list_clear(&reader.list);
    return read;
}
