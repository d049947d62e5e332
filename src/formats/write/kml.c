/* Tours as KML 2.2: the depots, then for each tour a folder with its line and its stops in order.
 */
#include "formats/write/write.h"
#include "formats/write/xml.h"
#include "model/palette.h"
#include "model/roads.h"
#include "model/tour-line.h"

/* KML's colours are opacity, blue, green and red. */
static void add_style(GString *xml, int tour, int slot)
{
    guint32 colour = GUINT32_SWAP_LE_BE(fmc_palette_rgb(slot, FALSE) << 8 | 0xff);
    g_string_append_printf(xml,
                           "  <Style id=\"tour-%d\"><IconStyle><color>%08x</color></IconStyle>"
                           "<LineStyle><color>%08x</color><width>4</width></LineStyle></Style>\n",
                           tour + 1, colour, colour);
}

static void add_position(GString *xml, FmcXY at)
{
    char longitude[FMC_NUMBER_SIZE];
    char latitude[FMC_NUMBER_SIZE];
    g_string_append_printf(xml, "%s,%s", fmc_xml_format_degrees(longitude, remainder(at.x, 360)),
                           fmc_xml_format_degrees(latitude, at.y));
}

/* `details` is markup. */
static void add_point(GString *xml, const FmcPoints *points, int point, const char *details)
{
    g_autofree char *name = fmc_points_dup_name(points, point);
    fmc_xml_add_text(g_string_append(xml, "<Placemark>"), "name", name);
    g_string_append_printf(xml, "%s<Point><coordinates>", details);
    add_position(xml, points->xy[point]);
    g_string_append(xml, "</coordinates></Point></Placemark>\n");
}

static void add_line(GString *xml, const FmcSnapshot *snapshot, int tour)
{
    g_string_append_printf(xml, "    <Placemark><name>Tour %d</name>", tour + 1);
    fmc_xml_add_length(xml, "description", snapshot, tour);
    g_string_append_printf(xml,
                           "<styleUrl>#tour-%d</styleUrl>"
                           "<LineString><tessellate>1</tessellate><coordinates>\n",
                           tour + 1);
    g_autoptr(GArray) line = fmc_tour_line_new(snapshot->problem->points, snapshot->best, tour);
    for (guint i = 0; i < line->len; i++) {
        add_position(xml, g_array_index(line, FmcXY, i));
        g_string_append_c(xml, '\n');
    }
    g_string_append(xml, "    </coordinates></LineString></Placemark>\n");
}

static void add_folder(GString *xml, const FmcSnapshot *snapshot, int tour)
{
    g_string_append_printf(xml, "  <Folder><name>Tour %d</name>\n", tour + 1);
    add_line(xml, snapshot, tour);
    int count = 0;
    const int *visits = fmc_solution_get_visits(snapshot->best, snapshot->problem, tour, &count);
    for (int i = 0; i < count; i++) {
        g_autofree char *details = g_strdup_printf(
            "<description>Tour %d, stop %d</description><styleUrl>#tour-%d</styleUrl>", tour + 1,
            i + 1, tour + 1);
        add_point(g_string_append(xml, "    "), snapshot->problem->points, visits[i], details);
    }
    g_string_append(xml, "  </Folder>\n");
}

GBytes *fmc_write_kml(const FmcSnapshot *snapshot)
{
    const FmcPoints *points = snapshot->problem->points;
    GString *xml = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                                "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document>");
    if (points->title)
        fmc_xml_add_text(xml, "name", points->title);
    if (points->roads)
        fmc_xml_add_text(xml, "description", FMC_ROADS_CREDIT ", " FMC_ROADS_LICENCE_URL);
    g_string_append_c(xml, '\n');
    for (int tour = 0; tour < snapshot->best->m; tour++)
        add_style(xml, tour, fmc_colours_slot(snapshot->best_colours, tour));
    for (int point = 0; point < points->n; point++)
        if (fmc_problem_is_depot(snapshot->problem, point))
            add_point(g_string_append(xml, "  "), points, point,
                      "<description>Depot</description>");
    for (int tour = 0; tour < snapshot->best->m; tour++)
        add_folder(xml, snapshot, tour);
    g_string_append(xml, "</Document></kml>\n");
    return g_string_free_to_bytes(xml);
}
