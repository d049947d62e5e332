/* GPX 1.0 and 1.1: waypoints, or else route or track points. */
#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/table/cell.h"
#include "formats/xml/parser.h"

#include <glib/gi18n-lib.h>

/* In the order in which they are preferred. */
static const char *const point_elements[] = {"wpt", "rtept", "trkpt"};

enum {
    KINDS = G_N_ELEMENTS(point_elements),
};

typedef struct {
    FmcPointList list;
    int wanted; /* the kind of point to keep */
    int counts[KINDS];
    int point_depth; /* of the point being read, or 0 */
    gboolean valid;
    FmcXY at;
    int line;
    GString *name;
} Reader;

static gboolean read_degrees(const char **attributes, const char *name, double *value)
{
    const char *text = fmc_xml_attribute(attributes, name);
    return text && fmc_cell_number(text, 0, value);
}

static gboolean open_element(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    if (reader->point_depth > 0) {
        gboolean is_name = xml->depth == reader->point_depth + 1 && g_str_equal(element, "name");
        xml->text = is_name ? reader->name : NULL;
        return TRUE;
    }
    /* Deeper than a track's points, they would belong to an extension. */
    for (int kind = 0; kind < KINDS; kind++) {
        if (xml->depth > 2 + kind || !g_str_equal(element, point_elements[kind]))
            continue;
        reader->counts[kind]++;
        if (kind != reader->wanted)
            continue;
        reader->point_depth = xml->depth;
        reader->line = fmc_xml_line(xml);
        reader->valid = read_degrees(attributes, "lon", &reader->at.x) &&
                        read_degrees(attributes, "lat", &reader->at.y);
        g_string_truncate(reader->name, 0);
    }
    return TRUE;
}

static gboolean close_element(FmcXml *xml, const char *element)
{
    Reader *reader = xml->data;
    xml->text = NULL;
    if (xml->depth != reader->point_depth)
        return TRUE;
    reader->point_depth = 0;
    if (!reader->valid)
        return fmc_source_bad_row(xml->source, xml->error, reader->line,
                                  _("A point needs numbers for lat and lon"));
    return fmc_point_list_add(&reader->list, reader->at, reader->name->str, reader->line,
                              xml->error);
}

static gboolean parse(Reader *reader, GError **error)
{
    static const FmcXmlHandlers handlers = {open_element, close_element};
    return fmc_xml_parse(reader->list.source, &handlers, reader, error);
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
