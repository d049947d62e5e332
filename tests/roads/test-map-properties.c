/* Choosing among copies, joining shores, closing the sea and the map's index, each against a plain
 * version. */
#include "roads/awkward.h"
#include "roads/osm/stamp.h"

#include <string.h>

enum {
    IDS = 12,
    MOST_CORNERS = 24,
};

#define EVERYWHERE ((FmcBox){{-180, -90}, {180, 90}})

typedef struct {
    FmcOsmStamp stamp;
    int place; /* in the file */
} Copy;

static void newest_copy_is_kept(guint64 seed, FmcRandom *random)
{
    g_autoptr(GArray) copies = g_array_new(FALSE, FALSE, sizeof(Copy));
    int ranks[IDS] = {0};
    int places[IDS] = {0};
    for (int place = 1; place <= (int)(seed % 40); place++) {
        int id = seed % 3 ? fmc_random_below(random, IDS) : place * IDS / 40;
        int rank = 1 + fmc_random_below(random, 8);
        Copy copy = {{(id - IDS / 2) * (G_MAXINT64 / IDS), rank / 3, rank % 3}, place};
        g_array_append_val(copies, copy);
        places[id] = rank >= ranks[id] ? place : places[id];
        ranks[id] = MAX(ranks[id], rank);
    }
    fmc_osm_keep_newest(copies, NULL);
    guint kept = 0;
    for (int id = 0; id < IDS; id++) {
        const Copy *copy = fmc_osm_find(copies, (id - IDS / 2) * (G_MAXINT64 / IDS));
        g_assert_cmpint(copy ? copy->place : 0, ==, places[id]);
        kept += places[id] > 0;
    }
    g_assert_cmpuint(copies->len, ==, kept);
}

/* Nodes 1 … count as ways of a few segments each, in any order. */
static void add_pieces(Town *town, const char *tags, int count, gboolean is_ring, FmcRandom *random)
{
    int segments = is_ring ? count : count - 1;
    for (int first = 0, length = 0; first < segments; first += length) {
        length = 1 + fmc_random_below(random, MIN(3, segments - first));
        gboolean backwards = is_ring && fmc_random_below(random, 2);
        int ids[4];
        for (int i = 0; i <= length; i++)
            ids[backwards ? length - i : i] = 1 + (first + i) % count;
        town_add_way(town, tags, ids, length + 1);
        TownWay *ways = (TownWay *)town->ways->data;
        int other = fmc_random_below(random, (int)town->ways->len);
        TownWay kept = ways[other];
        ways[other] = ways[town->ways->len - 1];
        ways[town->ways->len - 1] = kept;
    }
}

/* Positive for outlines that run clockwise, in the town's square metres. */
static double area_of(const FmcStreetMap *map, FmcLineKind kind)
{
    g_autoptr(GPtrArray) lines = fmc_street_map_find(map, kind, EVERYWHERE);
    double area = 0;
    for (guint i = 0; i < lines->len; i++) {
        const FmcMapLine *line = lines->pdata[i];
        const FmcCorner *corners = fmc_street_map_corners(map, line);
        for (guint k = 1; k < line->count; k++) {
            FmcXY a = fmc_location_degrees(corners[k - 1].at);
            FmcXY b = fmc_location_degrees(corners[k].at);
            area += (b.x - a.x) * (a.y + b.y - 120) / 2;
        }
    }
    return area * FMC_METRES_A_DEGREE * FMC_METRES_A_DEGREE / 2;
}

static void lake_is_whole(guint64 seed, FmcRandom *random)
{
    g_autoptr(Town) town = town_new();
    int count = 3 + (int)(seed % (MOST_CORNERS - 2));
    double radii[MOST_CORNERS] = {0};
    double angle = 2 * G_PI / count;
    for (int i = 0; i < count; i++) {
        radii[i] = 100 + 400 * fmc_random_unit(random);
        town_add_node(town, (FmcXY){radii[i] * cos(i * angle), radii[i] * sin(i * angle)}, NULL);
    }
    double area = 0;
    for (int i = 0; i < count; i++)
        area += radii[i] * radii[(i + 1) % count] * sin(angle) / 2;
    add_pieces(town, "source=survey", count, TRUE, random);
    guint shores = town->ways->len;
    TOWN_LINE(town, "highway=path", {0, 900}, {100, 900});

    g_autoptr(GString) xml = town_xml(town);
    g_string_truncate(xml, xml->len - strlen("</osm>\n"));
    g_string_append(
        xml, "<relation id='1'><tag k='type' v='multipolygon'/><tag k='natural' v='water'/>");
    for (guint way = 1; way <= shores; way++)
        g_string_append_printf(xml, "<member type='way' ref='%u' role='outer'/>", way);
    g_autoptr(FmcExtract) extract =
        town_read_bytes(g_string_append(xml, "</relation></osm>"), "town.osm", NULL);
    g_assert_cmpfloat_with_epsilon(area_of(extract->map, FMC_LINE_LAKE), area, 1e-3 * area);
}

/* A coast from west to east, which may leave the square by its north or south and come back, and
 * then all of it turned by right angles. The sea's area is summed in thin strips. */
static void sea_is_right_of_the_coast(guint64 seed, FmcRandom *random)
{
    g_autoptr(Town) town = town_new();
    town->bounds = (FmcBox){{-500, -500}, {500, 500}};
    int count = 3 + (int)(seed / 4 % (MOST_CORNERS - 2));
    double step = 1200.0 / (count - 1);
    double heights[MOST_CORNERS] = {0};
    for (int i = 0; i < count; i++) {
        heights[i] = (i == 1 ? 800 : 1600) * (fmc_random_unit(random) - 0.5);
        FmcXY at = {i * step - 600, heights[i]};
        for (guint64 turn = 0; turn < seed % 4; turn++)
            at = (FmcXY){-at.y, at.x};
        town_add_node(town, at, NULL);
    }
    double area = 0;
    for (int strip = 0; strip < 1000; strip++) {
        double along = (strip + 100.5) / step;
        int i = (int)along;
        area += CLAMP(heights[i] + (along - i) * (heights[i + 1] - heights[i]) + 500, 0, 1000);
    }
    add_pieces(town, "natural=coastline", count, FALSE, random);
    TOWN_LINE(town, "highway=path", {0, 0}, {100, 100});
    g_autoptr(FmcExtract) extract = town_read(town);
    g_assert_cmpfloat_with_epsilon(area_of(extract->map, FMC_LINE_SEA), area, 200);
}

static void index_misses_nothing(guint64 seed, FmcRandom *random)
{
    g_autoptr(Town) town = seed % 5 ? awkward_town_new(seed) : town_new_grid(25, seed);
    g_autoptr(FmcExtract) extract = town_read(town);
    FmcBox box = fmc_box_empty();
    for (int corner = 0; corner < 2; corner++) {
        double x = 1500 * fmc_random_unit(random);
        fmc_box_include(&box, town_degrees((FmcXY){x, 1500 * fmc_random_unit(random)}));
    }
    guint expected = 0;
    for (guint w = 0; w < town->ways->len; w++) {
        const GArray *ids = g_array_index(town->ways, TownWay, w).nodes;
        FmcBox around = fmc_box_empty();
        for (guint i = 0; i < ids->len; i++)
            fmc_box_include(
                &around,
                town_degrees(
                    g_array_index(town->nodes, TownNode, g_array_index(ids, int, i) - 1).at));
        expected += fmc_box_overlaps(around, box);
    }
    guint found = 0;
    for (FmcLineKind kind = 0; kind < FMC_LINE_KINDS; kind++) {
        g_autoptr(GPtrArray) lines = fmc_street_map_find(extract->map, kind, box);
        found += lines->len;
    }
    g_assert_cmpuint(found, ==, expected);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    awkward_add_test("/map/newest-copy-is-kept", newest_copy_is_kept);
    awkward_add_test("/map/lake-is-whole", lake_is_whole);
    awkward_add_test("/map/sea-is-right-of-the-coast", sea_is_right_of_the_coast);
    awkward_add_test("/map/index-misses-nothing", index_misses_nothing);
    return g_test_run();
}
