/* TSPLIB's XML form: a vertex for each point, with an edge to each other point. An edge's text is
 * the number of the vertex that it leads to, counted from 0. */
#include "formats/matrix.h"
#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/table/cell.h"
#include "formats/xml/parser.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    FmcPoints *points;
    int vertex; /* being read, from 0 */
    double cost;
    GString *title, *target;
} Reader;

/* In the root and its graph. */
static gboolean is_vertex(const FmcXml *xml, const char *element)
{
    return xml->depth == 3 && g_str_equal(element, "vertex");
}

static gboolean is_edge(const FmcXml *xml, const char *element)
{
    const Reader *reader = xml->data;
    return xml->depth == 4 && reader->vertex >= 0 && g_str_equal(element, "edge");
}

static gboolean count_vertex(FmcXml *xml, const char *element, const char **attributes)
{
    *(int *)xml->data += is_vertex(xml, element);
    return TRUE;
}

static gboolean open_element(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    reader->vertex += is_vertex(xml, element);
    if (xml->depth == 2 && g_str_equal(element, "name"))
        xml->text = reader->title;
    if (!is_edge(xml, element))
        return TRUE;
    xml->text = g_string_truncate(reader->target, 0);
    const char *cost = fmc_xml_attribute(attributes, "cost");
    return (cost && fmc_cell_number(cost, '.', &reader->cost)) ||
           fmc_source_fail(xml->source, xml->error, FMC_ERROR_INPUT, fmc_xml_line(xml),
                           _("The distance “%s” is not a number"), cost ? cost : "");
}

static gboolean close_element(FmcXml *xml, const char *element)
{
    Reader *reader = xml->data;
    xml->text = NULL;
    if (!is_edge(xml, element))
        return TRUE;
    const char *text = g_strstrip(reader->target->str);
    int last = reader->points->n - 1;
    int target = 0;
    if (!fmc_cell_integer(text, 0, last, &target))
        return fmc_source_fail(
            xml->source, xml->error, FMC_ERROR_INPUT, fmc_xml_line(xml),
            _("An edge leads to “%s”, but the vertices are numbered from 0 to %d"), text, last);
    double *cell = fmc_matrix_cell(reader->points, reader->vertex, target);
    if (!isnan(*cell) && *cell != reader->cost)
        return fmc_source_fail(xml->source, xml->error, FMC_ERROR_INPUT, fmc_xml_line(xml),
                               _("The edge from vertex %d to %d is listed again with another cost"),
                               reader->vertex, target);
    *cell = reader->cost;
    return TRUE;
}

gboolean fmc_read_tsplib_xml(FmcSource *source, GError **error)
{
    fmc_source_set_format(source, "tsplib", "TSPLIB");
    int n = 0;
    if (!fmc_xml_parse(source, &(FmcXmlHandlers){count_vertex}, &n, error))
        return FALSE;
    if (n == 0)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0, _("There are no points"));
    FmcPoints *points = source->reading->points = fmc_matrix_new(source, n, 0, error);
    g_autoptr(GString) title = g_string_new(NULL);
    g_autoptr(GString) target = g_string_new(NULL);
    Reader reader = {points, -1, .title = title, .target = target};
    if (!points ||
        !fmc_xml_parse(source, &(FmcXmlHandlers){open_element, close_element}, &reader, error))
        return FALSE;
    points->title = fmc_name_tidy(title->str);
    return fmc_matrix_finish_literally(source, points, FALSE, error);
}
