#include "roads/osm/shore.h"

const FmcLocation *fmc_line_end(const GArray *line, gboolean last)
{
    return &g_array_index(line, FmcLocation, last ? line->len - 1 : 0);
}

gboolean fmc_location_equal(gconstpointer first, gconstpointer second)
{
    const FmcLocation *a = first;
    const FmcLocation *b = second;
    return a->longitude == b->longitude && a->latitude == b->latitude;
}

gboolean fmc_line_is_closed(const GArray *line)
{
    return fmc_location_equal(fmc_line_end(line, FALSE), fmc_line_end(line, TRUE));
}

gboolean fmc_line_is_clockwise(const GArray *line)
{
    const FmcLocation *at = fmc_line_end(line, FALSE);
    double area = 0;
    for (guint i = 1; i < line->len; i++)
        area += ((double)at[i].longitude - at[i - 1].longitude) *
                ((double)at[i].latitude + at[i - 1].latitude - 2.0 * at[0].latitude);
    return area > 0;
}

void fmc_add_line(FmcStreetMap *map, FmcLineKind kind, const GArray *line)
{
    fmc_street_map_add(map, kind, fmc_line_end(line, FALSE), line->len, NULL);
}
