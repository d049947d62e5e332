/* The index against looking at every segment, and the simplified lines against the whole ones. */
#include "model/street-map.h"
#include "support/shapes.h"

enum {
    MOST_CORNERS = 100,
    SIDE = 2000, /* round the equator at Greenwich, in the map's units */
};

/* A walk that may stand still, go straight on, and end where it began. */
static GArray *draw_line(FmcRandom *random)
{
    GArray *line = g_array_new(FALSE, FALSE, sizeof(FmcLocation));
    int reach = 1 << fmc_random_below(random, 6);
    FmcLocation at = {fmc_random_below(random, SIDE) - SIDE / 2, 0};
    at.latitude = fmc_random_below(random, SIDE) - SIDE / 2;
    for (int left = fixture_awkward_count(2, MOST_CORNERS, random); left > 0; left--) {
        g_array_append_val(line, at);
        at.longitude += fmc_random_below(random, 2 * reach + 1) - reach;
        at.latitude += fmc_random_below(random, reach);
    }
    FmcLocation start = g_array_index(line, FmcLocation, 0);
    return fmc_random_below(random, 4) == 0 ? g_array_append_val(line, start) : line;
}

static gboolean crosses(FmcBox box, FmcLocation a, FmcLocation b)
{
    FmcXY from = fmc_location_degrees(a);
    FmcXY to = fmc_location_degrees(b);
    return fmc_clip_segment(box, &from, &to);
}

static int count_found_segments(const FmcStreetMap *map, FmcLineKind kind, FmcBox box)
{
    g_autoptr(GPtrArray) found = fmc_street_map_find(map, kind, box);
    int count = 0;
    for (guint i = 0; i < found->len; i++) {
        const FmcMapLine *line = found->pdata[i];
        const FmcCorner *corners = fmc_street_map_corners(map, line);
        for (guint k = 1; k < line->count; k++)
            count += crosses(box, corners[k - 1].at, corners[k].at);
    }
    return count;
}

static void test_finds_every_segment_in_a_box(void)
{
    for (int seed = 0; seed < 200; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        FmcLineKind kind = seed % 2 ? FMC_LINE_STREET : FMC_LINE_LAKE;
        FmcXY centre = {(fmc_random_unit(&random) - 0.5) * SIDE / FMC_LOCATION_UNITS, 0};
        double side = fmc_random_unit(&random) * SIDE / FMC_LOCATION_UNITS;
        FmcBox box = fmc_box_around(centre, (FmcXY){side, side});

        g_autoptr(FmcStreetMap) map = fmc_street_map_new();
        int expected = 0;
        for (int left = fixture_awkward_count(0, 200, &random); left > 0; left--) {
            g_autoptr(GArray) line = draw_line(&random);
            const FmcLocation *corners = (const FmcLocation *)line->data;
            fmc_street_map_add(map, kind, corners, line->len, NULL);
            for (guint k = 1; k < line->len; k++)
                expected += crosses(box, corners[k - 1], corners[k]);
        }
        fmc_street_map_finish(map);
        g_assert_cmpint(count_found_segments(map, kind, box), ==, expected);
    }
}

static double metres_off(FmcCorner from, FmcCorner to, FmcCorner corner)
{
    FmcXY a = fmc_location_degrees(from.at);
    FmcXY b = fmc_location_degrees(to.at);
    FmcXY xy = fmc_location_degrees(corner.at);
    return FMC_METRES_A_DEGREE *
           fmc_xy_distance(xy, fmc_xy_towards(a, b, fmc_nearest_share(a, b, xy)));
}

static void test_simplified_lines_stay_near(void)
{
    int left_out = 0;
    for (int seed = 0; seed < 500; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(GArray) drawn = draw_line(&random);
        g_autoptr(FmcStreetMap) map = fmc_street_map_new();
        fmc_street_map_add(map, FMC_LINE_LAKE, (FmcLocation *)drawn->data, drawn->len, NULL);
        fmc_street_map_finish(map);
        g_autoptr(GPtrArray) found =
            fmc_street_map_find(map, FMC_LINE_LAKE, (FmcBox){{-1, -1}, {1, 1}});
        const FmcCorner *corners = fmc_street_map_corners(map, found->pdata[0]);

        double tolerance = pow(fmc_random_unit(&random), 3);
        for (guint kept = 0, next = 1; next < drawn->len; next++) {
            if (corners[next].detail < tolerance)
                continue;
            for (guint k = kept + 1; k < next; k++, left_out++)
                g_assert_cmpfloat(metres_off(corners[kept], corners[next], corners[k]), <,
                                  tolerance * 1.001);
            kept = next;
        }
    }
    g_assert_cmpint(left_out, >, 1000);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/street-map/finds-every-segment-in-a-box", test_finds_every_segment_in_a_box);
    g_test_add_func("/street-map/simplified-lines-stay-near", test_simplified_lines_stay_near);
    return g_test_run();
}
