/* The libFuzzer targets for OpenStreetMap's XML and PBF. Whatever is read must lie on the globe,
 * and stops on its streets must be measured by finite numbers or refused. */
#include "base/random.h"
#include "roads/town.h"

#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    STOPS = 4,
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_refusal(const GError *error)
{
    g_assert_true(error && g_utf8_validate(error->message, -1, NULL));
}

static void check_map(const FmcStreetMap *map)
{
    for (FmcLineKind kind = 0; kind < FMC_LINE_KINDS; kind++) {
        g_autoptr(GPtrArray) lines =
            fmc_street_map_find(map, kind, (FmcBox){{-INFINITY, -INFINITY}, {INFINITY, INFINITY}});
        for (guint i = 0; i < lines->len; i++) {
            const FmcMapLine *line = lines->pdata[i];
            g_assert_true(fmc_is_on_globe(line->box.low) && fmc_is_on_globe(line->box.high));
            g_assert_true(isfinite(line->metres));
            g_assert_true(!line->name || g_utf8_validate(line->name, -1, NULL));
        }
    }
}

static void check_leg(const FmcPoints *points, int from, int to)
{
    double cost = points->matrix[from * points->n + to];
    g_assert_true(isfinite(cost) && cost >= 0);
    g_autoptr(FmcLeg) leg = fmc_points_find_leg(points, from, to);
    g_assert_true(isfinite(leg->km) && isfinite(leg->minutes));
    g_assert_cmpfloat_with_epsilon(points->unit == FMC_UNIT_KM ? leg->km : leg->minutes, cost,
                                   1e-6);
    for (guint i = 0; i < leg->path->len; i++)
        g_assert_true(fmc_is_on_globe(g_array_index(leg->path, FmcXY, i)));
}

static FmcXY pick_node(const FmcExtract *extract, FmcRandom *random)
{
    int index = fmc_random_below(random, (int)extract->nodes->len);
    return fmc_location_degrees(g_array_index(extract->nodes, FmcStreetNode, index).at);
}

static void check_measuring(FmcExtract *extract, FmcRandom *random)
{
    g_autoptr(FmcPoints) stops = fmc_points_new(STOPS, FMC_METRIC_GREAT_CIRCLE);
    for (int i = 0; i < STOPS; i++) {
        FmcXY node = pick_node(extract, random);
        stops->xy[i] = i % 2 ? node : fmc_xy_towards(node, pick_node(extract, random), 0.25);
    }
    FmcRoadChoice choice = {.travel = (FmcTravel)fmc_random_below(random, FMC_TRAVEL_COUNT)};
    choice.by_time = fmc_random_below(random, 2);
    choice.reach = fmc_random_below(random, 4) ? FMC_MAX_REACH : 100;
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPoints) points = fmc_roads_measure(extract, stops, choice, warnings, NULL, &error);
    if (!points) {
        check_refusal(error);
        return;
    }
    g_assert_no_error(error);
    for (int from = 0; from < STOPS; from++) {
        g_assert_true(fmc_is_on_globe(points->roads->kerbs[from]));
        for (int to = 0; to < STOPS; to++)
            check_leg(points, from, to);
    }
}

/* Most mutations would break the lengths in a block's frame, so for "osm_blocks" the input is the
 * blocks' contents, each ended by a mark, and they are framed here. */
static GString *wrap(const uint8_t *data, size_t size)
{
    static const char mark[] = "<block>";
    const char *at = (const char *)data;
    if (g_strcmp0(g_getenv("FUZZ_TARGET"), "osm_blocks") != 0)
        return g_string_new_len(at, (gssize)size);
    g_autoptr(Town) empty = town_new();
    GString *file = town_pbf(empty, (TownPbf){.uncompressed = TRUE});
    for (const char *end; (end = memmem(at, size, mark, strlen(mark))); at = end + strlen(mark)) {
        g_autoptr(GString) block = g_string_new_len(at, end - at);
        pbf_add_block(file, "OSMData", block, TRUE);
        size -= block->len + strlen(mark);
    }
    return file;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GString) bytes = wrap(data, size);
    int file = memfd_create("extract", 0);
    g_assert_cmpint(write(file, bytes->str, bytes->len), ==, bytes->len);
    g_autofree char *path = g_strdup_printf("/proc/self/fd/%d", file);
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcExtract) extract = fmc_extract_read(path, NULL, &error);
    close(file);
    if (!extract) {
        check_refusal(error);
        return 0;
    }
    g_assert_no_error(error);
    g_assert_true(fmc_is_on_globe(extract->bounds.low) && fmc_is_on_globe(extract->bounds.high));
    check_map(extract->map);
    FmcRandom random = fmc_random_new(size, 0);
    check_measuring(extract, &random);
    return 0;
}
