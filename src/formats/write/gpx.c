/* Tours as GPX 1.1: a waypoint for each point, and a route for each tour. */
#include "formats/point-list.h"
#include "formats/write/write.h"
#include "model/number.h"

#include <math.h>
#include <string.h>

/* The schema's decimals have no exponent. */
static const char *format_degrees(char text[FMC_NUMBER_SIZE], double degrees)
{
    return strchr(fmc_number_format(text, degrees), 'e')
               ? g_ascii_formatd(text, FMC_NUMBER_SIZE, "%.20f", degrees)
               : text;
}

static void append_name(GString *xml, const char *name)
{
    /* XML cannot hold control characters, even escaped. */
    g_autofree char *tidy = fmc_name_tidy(name);
    g_autofree char *escaped = g_markup_escape_text(tidy ? tidy : "", -1);
    g_string_append_printf(xml, "<name>%s</name>", escaped);
}

static void append_point(GString *xml, const char *element, const FmcPoints *points, int point)
{
    char latitude[FMC_NUMBER_SIZE];
    char longitude[FMC_NUMBER_SIZE];
    /* The schema's longitudes stop short of +180°. */
    double east = remainder(points->xy[point].x, 360);
    g_string_append_printf(xml, "<%s lat=\"%s\" lon=\"%s\">", element,
                           format_degrees(latitude, points->xy[point].y),
                           format_degrees(longitude, east == 180 ? -180 : east));
    g_autofree char *name = fmc_points_dup_name(points, point);
    append_name(xml, name);
    g_string_append_printf(xml, "</%s>\n", element);
}

GBytes *fmc_write_gpx(const FmcSnapshot *snapshot)
{
    const FmcPoints *points = snapshot->problem->points;
    GString *xml = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                                "<gpx version=\"1.1\" creator=\"Formicary\" "
                                "xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
    if (points->title) {
        append_name(g_string_append(xml, "  <metadata>"), points->title);
        g_string_append(xml, "</metadata>\n");
    }
    for (int point = 0; point < points->n; point++)
        append_point(g_string_append(xml, "  "), "wpt", points, point);
    for (int k = 0; k < snapshot->best->m; k++) {
        int size = 0;
        const int *tour = fmc_solution_get_tour(snapshot->best, k, &size);
        char length[FMC_NUMBER_SIZE];
        g_ascii_formatd(length, sizeof length, "%.6g", snapshot->best->lengths[k]);
        g_autofree char *description =
            g_strjoin(" ", length, fmc_unit_name(snapshot->problem->unit), NULL);
        g_string_append_printf(
            xml,
            "  <rte>\n    <name>Tour %d</name>\n    <desc>%s</desc>\n    <number>%d</number>\n",
            k + 1, description, k + 1);
        for (int i = 0; i < size + !snapshot->best->open; i++)
            append_point(g_string_append(xml, "    "), "rtept", points, tour[i < size ? i : 0]);
        g_string_append(xml, "  </rte>\n");
    }
    g_string_append(xml, "</gpx>\n");
    return g_string_free_to_bytes(xml);
}
