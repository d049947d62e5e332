#include "model/street-map.h"

/* Lines are cut into short pieces and sorted along a Z-order curve, so that a bundle of
 * consecutive pieces has a small box and a search skips most bundles whole. */
enum {
    LONGEST_PIECE = 32,
    BUNDLE = 64,
};

struct FmcStreetMap {
    GArray *corners;
    GArray *lines[FMC_LINE_KINDS];
    GArray *bundles[FMC_LINE_KINDS]; /* of FmcBox */
    GStringChunk *names;
};

FmcStreetMap *fmc_street_map_new(void)
{
    FmcStreetMap *map = g_atomic_rc_box_new0(FmcStreetMap);
    map->corners = g_array_new(FALSE, FALSE, sizeof(FmcCorner));
    map->names = g_string_chunk_new(4096);
    for (FmcLineKind kind = 0; kind < FMC_LINE_KINDS; kind++) {
        map->lines[kind] = g_array_new(FALSE, FALSE, sizeof(FmcMapLine));
        map->bundles[kind] = g_array_new(FALSE, FALSE, sizeof(FmcBox));
    }
    return map;
}

FmcStreetMap *fmc_street_map_ref(FmcStreetMap *map)
{
    return g_atomic_rc_box_acquire(map);
}

static void street_map_clear(gpointer data)
{
    FmcStreetMap *map = data;
    g_array_unref(map->corners);
    g_string_chunk_free(map->names);
    for (FmcLineKind kind = 0; kind < FMC_LINE_KINDS; kind++) {
        g_array_unref(map->lines[kind]);
        g_array_unref(map->bundles[kind]);
    }
}

void fmc_street_map_unref(FmcStreetMap *map)
{
    g_atomic_rc_box_release_full(map, street_map_clear);
}

/* Douglas and Peucker's simplification, for every tolerance at once. */
static void rank_corners(FmcCorner *corners, const FmcXY *metres, guint last, float most)
{
    guint farthest = 0;
    double gap = -1;
    for (guint i = 1; i < last; i++) {
        double share = fmc_nearest_share(metres[0], metres[last], metres[i]);
        double off = fmc_xy_distance(metres[i], fmc_xy_towards(metres[0], metres[last], share));
        if (off > gap) {
            gap = off;
            farthest = i;
        }
    }
    if (farthest == 0)
        return;
    float detail = MIN((float)gap, most);
    corners[farthest].detail = detail;
    rank_corners(corners, metres, farthest, detail);
    rank_corners(corners + farthest, metres + farthest, last - farthest, detail);
}

/* Sets the detail of corners 0 … last, and adds their box and length to the line's. */
static void measure_piece(FmcMapLine *line, FmcCorner *corners, guint last)
{
    FmcXY metres[LONGEST_PIECE + 1];
    double squeeze = cos(fmc_location_degrees(corners[0].at).y * G_PI / 180);
    for (guint i = 0; i <= last; i++) {
        FmcXY degrees = fmc_location_degrees(corners[i].at);
        fmc_box_include(&line->box, degrees);
        metres[i] =
            (FmcXY){degrees.x * squeeze * FMC_METRES_A_DEGREE, degrees.y * FMC_METRES_A_DEGREE};
        if (i > 0)
            line->metres += (float)fmc_xy_distance(metres[i - 1], metres[i]);
    }
    rank_corners(corners, metres, last, INFINITY);
}

void fmc_street_map_add(FmcStreetMap *map, FmcLineKind kind, const FmcLocation *corners,
                        guint count, const char *name)
{
    guint start = map->corners->len;
    g_array_set_size(map->corners, start + count);
    for (guint i = 0; i < count; i++)
        g_array_index(map->corners, FmcCorner, start + i) = (FmcCorner){corners[i], INFINITY};

    const char *kept_name = name ? g_string_chunk_insert_const(map->names, name) : NULL;
    FmcMapLine line = {fmc_box_empty(), kept_name, start};
    for (guint first = 0, last = 0; first + 1 < count; first = last) {
        last = MIN(first + LONGEST_PIECE, count - 1);
        measure_piece(&line, &g_array_index(map->corners, FmcCorner, start + first), last - first);
        if (kind <= FMC_LINE_LAKE && last < count - 1)
            continue;
        line.count = start + last + 1 - line.first;
        g_array_append_val(map->lines[kind], line);
        line = (FmcMapLine){fmc_box_empty(), kept_name, start + last};
    }
}

/* The Z-order curve is decided by the axis whose coordinates differ in the highest bit. */
static int compare_in_z_order(gconstpointer first, gconstpointer second)
{
    FmcXY a = ((const FmcMapLine *)first)->box.low;
    FmcXY b = ((const FmcMapLine *)second)->box.low;
    guint x = (guint)((a.x + 180) * 1e5) ^ (guint)((b.x + 180) * 1e5);
    guint y = (guint)((a.y + 90) * 1e5) ^ (guint)((b.y + 90) * 1e5);
    if (x < y && x < (x ^ y))
        return a.y < b.y ? -1 : 1;
    return x == 0 ? 0 : a.x < b.x ? -1 : 1;
}

void fmc_street_map_finish(FmcStreetMap *map)
{
    for (FmcLineKind kind = 0; kind < FMC_LINE_KINDS; kind++) {
        GArray *lines = map->lines[kind];
        g_array_sort(lines, compare_in_z_order);
        for (guint first = 0; first < lines->len; first += BUNDLE) {
            FmcBox box = fmc_box_empty();
            for (guint i = first; i < MIN(first + BUNDLE, lines->len); i++) {
                fmc_box_include(&box, g_array_index(lines, FmcMapLine, i).box.low);
                fmc_box_include(&box, g_array_index(lines, FmcMapLine, i).box.high);
            }
            g_array_append_val(map->bundles[kind], box);
        }
    }
}

GPtrArray *fmc_street_map_find(const FmcStreetMap *map, FmcLineKind kind, FmcBox box)
{
    GPtrArray *found = g_ptr_array_new();
    const GArray *lines = map->lines[kind];
    for (guint bundle = 0; bundle < map->bundles[kind]->len; bundle++) {
        if (!fmc_box_overlaps(g_array_index(map->bundles[kind], FmcBox, bundle), box))
            continue;
        for (guint i = bundle * BUNDLE; i < MIN((bundle + 1) * BUNDLE, lines->len); i++)
            if (fmc_box_overlaps(g_array_index(lines, FmcMapLine, i).box, box))
                g_ptr_array_add(found, &g_array_index(lines, FmcMapLine, i));
    }
    return found;
}

const FmcCorner *fmc_street_map_corners(const FmcStreetMap *map, const FmcMapLine *line)
{
    return &g_array_index(map->corners, FmcCorner, line->first);
}
