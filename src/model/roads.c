#include "model/roads.h"

#include <glib/gi18n-lib.h>

/* Legs that can be found again are forgotten once they hold this many positions: 64 MB. */
enum {
    MOST_CACHED_POSITIONS = 4000000,
};

struct FmcLegCache {
    GMutex lock;
    GHashTable *legs;
    gsize positions;
};

const char *fmc_travel_name(FmcTravel travel)
{
    static const char *const names[FMC_TRAVEL_COUNT] = {"car", "bike", "foot"};
    return names[travel];
}

gboolean fmc_travel_find(const char *name, FmcTravel *travel)
{
    for (FmcTravel candidate = 0; candidate < FMC_TRAVEL_COUNT; candidate++) {
        if (g_strcmp0(name, fmc_travel_name(candidate)) == 0) {
            *travel = candidate;
            return TRUE;
        }
    }
    return FALSE;
}

const char *fmc_roads_describe_ways(const FmcPoints *points)
{
    const char *const ways[FMC_TRAVEL_COUNT][2] = {
        {_("the shortest ways by car"), _("the fastest ways by car")},
        {_("the shortest ways by bike"), _("the fastest ways by bike")},
        {_("the shortest ways on foot"), _("the fastest ways on foot")},
    };
    return ways[points->roads->travel][points->unit == FMC_UNIT_MINUTES];
}

void fmc_view_suit_roads(FmcView *view, gboolean has_roads)
{
    FmcView usual = fmc_view_default();
    view->layers[FMC_LAYER_TINT] = !has_roads && usual.layers[FMC_LAYER_TINT];
    view->layers[FMC_LAYER_HEATMAP] = !has_roads && usual.layers[FMC_LAYER_HEATMAP];
}

FmcLeg *fmc_leg_new(void)
{
    FmcLeg *leg = g_atomic_rc_box_new0(FmcLeg);
    leg->path = g_array_new(FALSE, FALSE, sizeof(FmcXY));
    return leg;
}

static void leg_clear(gpointer data)
{
    FmcLeg *leg = data;
    g_array_unref(leg->path);
    g_free(leg->via);
}

void fmc_leg_unref(FmcLeg *leg)
{
    g_atomic_rc_box_release_full(leg, leg_clear);
}

FmcRoads *fmc_roads_new(const char *path, const char *fingerprint, FmcTravel travel, double reach)
{
    FmcRoads *roads = g_new(FmcRoads, 1);
    *roads = (FmcRoads){
        g_strdup(path), g_strdup(fingerprint),    travel,
        reach,          .frame = fmc_box_empty(), .cache = g_new0(struct FmcLegCache, 1)};
    g_mutex_init(&roads->cache->lock);
    roads->cache->legs = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)fmc_leg_unref);
    return roads;
}

void fmc_roads_free(FmcRoads *roads)
{
    if (roads->router)
        roads->router->free(roads->router);
    g_clear_pointer(&roads->streets, fmc_street_map_unref);
    g_hash_table_unref(roads->cache->legs);
    g_mutex_clear(&roads->cache->lock);
    g_free(roads->cache);
    g_free(roads->kerbs);
    g_free(roads->path);
    g_free(roads->fingerprint);
    g_free(roads);
}

static gpointer leg_key(int from, int to)
{
    return GINT_TO_POINTER(from * FMC_MAX_MATRIX_POINTS + to);
}

void fmc_roads_keep_leg(FmcRoads *roads, int from, int to, FmcLeg *leg)
{
    struct FmcLegCache *cache = roads->cache;
    if (roads->router && cache->positions > MOST_CACHED_POSITIONS) {
        g_hash_table_remove_all(cache->legs);
        cache->positions = 0;
    }
    g_hash_table_insert(cache->legs, leg_key(from, to), leg);
    cache->positions += leg->path->len;
}

FmcLeg *fmc_points_find_leg(const FmcPoints *points, int from, int to)
{
    FmcRoads *roads = points->roads;
    if (!roads)
        return NULL;
    g_mutex_lock(&roads->cache->lock);
    FmcLeg *leg = g_hash_table_lookup(roads->cache->legs, leg_key(from, to));
    if (leg)
        g_atomic_rc_box_acquire(leg);
    g_mutex_unlock(&roads->cache->lock);
    if (leg || !roads->router)
        return leg;

    /* Without the lock, so that a long search holds up no other thread. */
    leg = roads->router->find_leg(roads->router, from, to);
    g_mutex_lock(&roads->cache->lock);
    fmc_roads_keep_leg(roads, from, to, g_atomic_rc_box_acquire(leg));
    g_mutex_unlock(&roads->cache->lock);
    return leg;
}
