#include "roads/town.h"

#include "base/random.h"

#include <glib/gstdio.h>

enum {
    BLOCKS_A_WAY = 10,
};

static void clear_way(gpointer way)
{
    g_array_unref(((TownWay *)way)->nodes);
}

Town *town_new(void)
{
    Town *town = g_new(Town, 1);
    *town = (Town){g_array_new(FALSE, FALSE, sizeof(TownNode)),
                   g_array_new(FALSE, FALSE, sizeof(TownWay)), fmc_box_empty()};
    g_array_set_clear_func(town->ways, clear_way);
    return town;
}

void town_free(Town *town)
{
    g_array_unref(town->nodes);
    g_array_unref(town->ways);
    g_free(town);
}

FmcXY town_degrees(FmcXY metres)
{
    return fmc_location_degrees(fmc_location_at(
        (FmcXY){30 + 2 * metres.x / FMC_METRES_A_DEGREE, 60 + metres.y / FMC_METRES_A_DEGREE}));
}

int town_add_node(Town *town, FmcXY at, const char *tags)
{
    g_array_append_vals(town->nodes, &(TownNode){at, tags}, 1);
    return (int)town->nodes->len;
}

void town_add_way(Town *town, const char *tags, const int *nodes, int count)
{
    TownWay way = {g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(int)), nodes, count), tags};
    g_array_append_val(town->ways, way);
}

void town_add_line(Town *town, const char *tags, const FmcXY *corners, int count)
{
    g_autofree int *ids = g_new0(int, count);
    for (int i = 0; i < count; i++) {
        for (guint node = 0; node < town->nodes->len; node++)
            if (fmc_xy_distance(g_array_index(town->nodes, TownNode, node).at, corners[i]) == 0)
                ids[i] = (int)node + 1;
        if (ids[i] == 0)
            ids[i] = town_add_node(town, corners[i], NULL);
    }
    town_add_way(town, tags, ids, count);
}

Town *town_new_shortcut(const char *tags)
{
    Town *town = town_new();
    TOWN_LINE(town, "highway=residential name=Round", {0, 0}, {0, 1000}, {1000, 1000}, {1000, 0});
    TOWN_LINE(town, tags, {0, 0}, {500, 0}, {1000, 0});
    return town;
}

static const char *tags_of_street(int index, int side)
{
    if (index % 10 == 0 || index == side - 1)
        return "highway=secondary name=Broad";
    if (index % 5 == 2)
        return "highway=residential oneway=yes";
    return index % 5 == 3 ? "highway=residential oneway=-1" : "highway=residential name=Narrow";
}

Town *town_new_grid(int side, guint64 seed)
{
    Town *town = town_new();
    FmcRandom random = fmc_random_new(seed, 0);
    for (int row = 0; row < side; row++) {
        for (int column = 0; column < side; column++) {
            double x = 100 * column + 20 * fmc_random_unit(&random);
            town_add_node(town, (FmcXY){x, 100 * row + 20 * fmc_random_unit(&random)}, NULL);
        }
    }
    for (int street = 0; street < 2 * side; street++) {
        int index = street / 2;
        for (int first = 0; first < side - 1; first += BLOCKS_A_WAY) {
            int ids[BLOCKS_A_WAY + 1];
            int count = MIN(BLOCKS_A_WAY + 1, side - first);
            for (int i = 0; i < count; i++)
                ids[i] = 1 + (street % 2 ? (first + i) * side + index : index * side + first + i);
            town_add_way(town, tags_of_street(index, side), ids, count);
        }
    }
    return town;
}

FmcExtract *town_read_bytes(const GString *bytes, const char *name, GError **error)
{
    g_autofree char *folder = g_dir_make_tmp("town-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_assert_true(g_file_set_contents_full(path, bytes->str, (gssize)bytes->len,
                                           G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    FmcExtract *extract = fmc_extract_read(path, NULL, error);
    g_unlink(path);
    g_rmdir(folder);
    return extract;
}

FmcExtract *town_read(const Town *town)
{
    g_autoptr(GString) xml = town_xml(town);
    g_autoptr(GError) error = NULL;
    FmcExtract *extract = town_read_bytes(xml, "town.osm", &error);
    g_assert_no_error(error);
    return extract;
}

FmcPoints *town_stops(const FmcXY *places, int count)
{
    FmcPoints *points = fmc_points_new(count, FMC_METRIC_GREAT_CIRCLE);
    for (int i = 0; i < count; i++) {
        points->xy[i] = town_degrees(places[i]);
        points->names[i] = i < 26 ? g_strdup_printf("%c", 'A' + i) : NULL;
    }
    return points;
}

FmcPoints *town_random_stops(int side, int count)
{
    FmcRandom random = fmc_random_new(5, 0);
    g_autofree FmcXY *places = g_new(FmcXY, count);
    for (int i = 0; i < count; i++) {
        places[i].x = 100 * (side - 1) * fmc_random_unit(&random);
        places[i].y = 100 * (side - 1) * fmc_random_unit(&random);
    }
    return town_stops(places, count);
}

FmcPoints *town_measure(const Town *town, const FmcPoints *stops, FmcTravel travel,
                        gboolean by_time, GPtrArray *warnings)
{
    g_autoptr(FmcExtract) extract = town_read(town);
    g_autoptr(GError) error = NULL;
    FmcRoadChoice choice = {travel, by_time, fmc_road_choice_default().reach};
    FmcPoints *measured = fmc_roads_measure(extract, stops, choice, warnings, NULL, &error);
    g_assert_no_error(error);
    return measured;
}
