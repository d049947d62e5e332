/* KML 2.2: the placemarks that have a point, in all folders. */
#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/table/cell.h"
#include "formats/table/topic.h"
#include "formats/xml/parser.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    FmcPointList list;
    int shapes, unplaced, links; /* what is left out */
    GString *title;

    /* Of the placemark being read: */
    int depth; /* or 0 */
    int line;
    gboolean in_point, has_shape;
    GString *name, *work;
    GString *field;         /* where the value of the extended data being read goes, or NULL */
    GPtrArray *coordinates; /* a GString for each point */
} Reader;

static GString *find_field(Reader *reader, const char *name)
{
    const FmcReadOptions *options = reader->list.source->options;
    if (name && g_strcmp0(name, fmc_read_options_work_column(options)) == 0)
        return g_string_truncate(reader->work, 0);
    /* GIS programs leave the placemark's own name empty. */
    gboolean is_name = name && (options->name_column
                                    ? g_str_equal(name, options->name_column)
                                    : reader->name->len == 0 && !g_ascii_strcasecmp(name, "name"));
    return is_name ? g_string_truncate(reader->name, 0) : NULL;
}

static void open_in_placemark(FmcXml *xml, const char *element, const char **attributes)
{
    static const char *const shapes[] = {"LineString", "Polygon", "LinearRing", "Track", NULL};
    Reader *reader = xml->data;
    reader->in_point |= g_str_equal(element, "Point");
    reader->has_shape |= g_strv_contains(shapes, element);
    if (g_str_equal(element, "name") && xml->depth == reader->depth + 1 && reader->name->len == 0)
        xml->text = reader->name;
    else if (g_str_equal(element, "coordinates") && reader->in_point)
        g_ptr_array_add(reader->coordinates, xml->text = g_string_new(NULL));
    else if (g_str_equal(element, "Data"))
        reader->field = find_field(reader, fmc_xml_attribute(attributes, "name"));
    else if (g_str_equal(element, "value"))
        xml->text = reader->field;
    else if (g_str_equal(element, "SimpleData"))
        xml->text = find_field(reader, fmc_xml_attribute(attributes, "name"));
}

static gboolean open_element(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    if (reader->depth > 0) {
        open_in_placemark(xml, element, attributes);
    } else if (g_str_equal(element, "Placemark")) {
        reader->depth = xml->depth;
        reader->line = fmc_xml_line(xml);
        reader->has_shape = FALSE;
        xml->text = reader->field = NULL;
        g_string_truncate(reader->name, 0);
        g_string_truncate(reader->work, 0);
        g_ptr_array_set_size(reader->coordinates, 0);
    } else if (g_str_equal(element, "name") && xml->depth == 3 && reader->title->len == 0) {
        xml->text = reader->title;
    }
    reader->links += g_str_equal(element, "NetworkLink");
    return TRUE;
}

/* “longitude,latitude”, perhaps with an altitude. */
static gboolean add_point(Reader *reader, char *text, GError **error)
{
    FmcSource *source = reader->list.source;
    const char *x = fmc_next_word(&text, ", \t\n");
    const char *y = fmc_next_word(&text, ", \t\n");
    fmc_next_word(&text, ", \t\n");
    FmcXY at;
    if (!x || !y || fmc_next_word(&text, ", \t\n") || !fmc_cell_number(x, '.', &at.x) ||
        !fmc_cell_number(y, '.', &at.y))
        return fmc_source_bad_row(source, error, reader->line,
                                  _("The coordinates of point %u are not two numbers"),
                                  reader->list.xy->len + 1);
    guint before = reader->list.xy->len;
    gboolean is_named = g_strcmp0(source->options->name_column, "none") != 0;
    if (!fmc_point_list_add(&reader->list, at, is_named ? reader->name->str : NULL, reader->line,
                            error))
        return FALSE;
    if (reader->work->len == 0 || reader->list.xy->len == before)
        return TRUE;
    double work = 0;
    gboolean is_number = fmc_cell_amount(reader->work->str, 0, &work, &source->reading->work_unit);
    return fmc_point_list_add_work(&reader->list, is_number ? work : NAN, reader->line, error);
}

static gboolean close_element(FmcXml *xml, const char *element)
{
    Reader *reader = xml->data;
    xml->text = NULL;
    reader->in_point &= !g_str_equal(element, "Point");
    if (xml->depth != reader->depth)
        return TRUE;
    reader->depth = 0;
    if (reader->coordinates->len == 0)
        ++*(reader->has_shape ? &reader->shapes : &reader->unplaced);
    for (guint i = 0; i < reader->coordinates->len; i++)
        if (!add_point(reader, ((GString *)reader->coordinates->pdata[i])->str, xml->error))
            return FALSE;
    return TRUE;
}

static gboolean report_left_out(const Reader *reader, GError **error)
{
    FmcSource *source = reader->list.source;
    if (reader->list.xy->len == 0 && reader->unplaced + reader->links > 0)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("No placemark has coordinates; addresses are not looked up, and "
                                 "network links are not followed"));
    if (reader->unplaced > 0)
        fmc_source_warn(source, 0,
                        ngettext("%d placemark has no coordinates, and is left out",
                                 "%d placemarks have no coordinates, and are left out",
                                 reader->unplaced),
                        reader->unplaced);
    if (reader->links > 0)
        fmc_source_warn(source, 0, _("Network links are not followed"));
    return fmc_point_list_report_shapes(&reader->list, reader->shapes, error);
}

static void free_string(gpointer string)
{
    g_string_free(string, TRUE);
}

gboolean fmc_read_kml(FmcSource *source, GError **error)
{
    static const FmcXmlHandlers handlers = {open_element, close_element};
    fmc_source_set_format(source, "kml", "KML");
    g_autoptr(GString) title = g_string_new(NULL);
    g_autoptr(GString) name = g_string_new(NULL);
    g_autoptr(GString) work = g_string_new(NULL);
    g_autoptr(GPtrArray) coordinates = g_ptr_array_new_with_free_func(free_string);
    Reader reader = {fmc_point_list_init(source, FMC_METRIC_GREAT_CIRCLE), .title = title,
                     .name = name, .work = work, .coordinates = coordinates};
    gboolean read = fmc_xml_parse(source, &handlers, &reader, error) &&
                    report_left_out(&reader, error) && fmc_point_list_finish(&reader.list, error);
    fmc_point_list_clear(&reader.list);
    if (read)
        source->reading->points->title = fmc_name_tidy(title->str);
    return read;
}
