/* Tours as GPX 1.1: a waypoint for each point, and a route for each tour. Along roads, each also
 * has a track, as a device would otherwise choose its own ways between a route's points. */
#include "formats/write/write.h"
#include "formats/write/xml.h"
#include "model/roads.h"
#include "model/tour-line.h"

static void open_position(GString *xml, const char *element, FmcXY at)
{
    char latitude[FMC_NUMBER_SIZE];
    char longitude[FMC_NUMBER_SIZE];
    /* The schema's longitudes stop short of +180°. */
    double east = remainder(at.x, 360);
    g_string_append_printf(xml, "<%s lat=\"%s\" lon=\"%s\">", element,
                           fmc_xml_format_degrees(latitude, at.y),
                           fmc_xml_format_degrees(longitude, east == 180 ? -180 : east));
}

static void add_point(GString *xml, const char *element, const FmcPoints *points, int point)
{
    open_position(xml, element, points->xy[point]);
    g_autofree char *name = fmc_points_dup_name(points, point);
    fmc_xml_add_text(xml, "name", name);
    g_string_append_printf(xml, "</%s>\n", element);
}

static void add_metadata(GString *xml, const FmcPoints *points)
{
    if (!points->title && !points->roads)
        return;
    g_string_append(xml, "  <metadata>");
    if (points->title)
        fmc_xml_add_text(xml, "name", points->title);
    if (points->roads)
        g_string_append(xml, "<copyright author=\"" FMC_ROADS_CREDIT
                             "\"><license>" FMC_ROADS_LICENCE_URL "</license></copyright>");
    g_string_append(xml, "</metadata>\n");
}

static void open_tour(GString *xml, const char *element, const FmcSnapshot *snapshot, int tour)
{
    g_string_append_printf(xml, "  <%s>\n    <name>Tour %d</name>\n    ", element, tour + 1);
    fmc_xml_add_length(xml, "desc", snapshot, tour);
    g_string_append_printf(xml, "\n    <number>%d</number>\n", tour + 1);
}

static void add_route(GString *xml, const FmcSnapshot *snapshot, int tour)
{
    int size = 0;
    const int *stops = fmc_solution_get_tour(snapshot->best, tour, &size);
    open_tour(xml, "rte", snapshot, tour);
    for (int i = 0; i < size + !snapshot->best->open; i++)
        add_point(g_string_append(xml, "    "), "rtept", snapshot->problem->points,
                  stops[i < size ? i : 0]);
    g_string_append(xml, "  </rte>\n");
}

static void add_track(GString *xml, const FmcSnapshot *snapshot, int tour)
{
    g_autoptr(GArray) line = fmc_tour_line_new(snapshot->problem->points, snapshot->best, tour);
    open_tour(xml, "trk", snapshot, tour);
    g_string_append(xml, "    <trkseg>\n");
    for (guint i = 0; i < line->len; i++) {
        open_position(g_string_append(xml, "      "), "trkpt", g_array_index(line, FmcXY, i));
        g_string_append(xml, "</trkpt>\n");
    }
    g_string_append(xml, "    </trkseg>\n  </trk>\n");
}

GBytes *fmc_write_gpx(const FmcSnapshot *snapshot)
{
    const FmcPoints *points = snapshot->problem->points;
    GString *xml = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                                "<gpx version=\"1.1\" creator=\"Formicary\" "
                                "xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
    add_metadata(xml, points);
    for (int point = 0; point < points->n; point++)
        add_point(g_string_append(xml, "  "), "wpt", points, point);
    for (int tour = 0; tour < snapshot->best->m; tour++)
        add_route(xml, snapshot, tour);
    for (int tour = 0; points->roads && tour < snapshot->best->m; tour++)
        add_track(xml, snapshot, tour);
    g_string_append(xml, "</gpx>\n");
    return g_string_free_to_bytes(xml);
}
