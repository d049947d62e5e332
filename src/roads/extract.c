#include "roads/extract.h"

#include "roads/graph.h"

FmcExtract *fmc_extract_new(const char *path)
{
    FmcExtract *extract = g_atomic_rc_box_new0(FmcExtract);
    extract->path = g_canonicalize_filename(path, NULL);
    extract->bounds = fmc_box_empty();
    extract->nodes = g_array_new(FALSE, FALSE, sizeof(FmcStreetNode));
    extract->streets = g_array_new(FALSE, FALSE, sizeof(FmcStreet));
    extract->street_nodes = g_array_new(FALSE, FALSE, sizeof(guint));
    extract->names = g_string_chunk_new(4096);
    extract->map = fmc_street_map_new();
    g_mutex_init(&extract->lock);
    return extract;
}

FmcExtract *fmc_extract_ref(FmcExtract *extract)
{
    return g_atomic_rc_box_acquire(extract);
}

static void extract_clear(gpointer data)
{
    FmcExtract *extract = data;
    for (FmcTravel travel = 0; travel < FMC_TRAVEL_COUNT; travel++)
        for (int by_time = 0; by_time < 2; by_time++)
            g_clear_pointer(&extract->graphs[travel][by_time], fmc_street_graph_free);
    g_mutex_clear(&extract->lock);
    fmc_street_map_unref(extract->map);
    g_string_chunk_free(extract->names);
    g_array_unref(extract->street_nodes);
    g_array_unref(extract->streets);
    g_array_unref(extract->nodes);
    g_free(extract->fingerprint);
    g_free(extract->path);
}

void fmc_extract_unref(FmcExtract *extract)
{
    g_atomic_rc_box_release_full(extract, extract_clear);
}

gboolean fmc_extract_holds(const FmcExtract *extract, FmcXY at)
{
    FmcBox bounds = fmc_box_grow(extract->bounds, 1 / FMC_LOCATION_UNITS);
    return fmc_box_holds(bounds, (FmcXY){remainder(at.x, 360), at.y});
}

const FmcStreetGraph *fmc_extract_get_graph(FmcExtract *extract, FmcTravel travel, gboolean by_time,
                                            GCancellable *cancellable)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&extract->lock);
    FmcStreetGraph **graph = &extract->graphs[travel][by_time != FALSE];
    if (!*graph)
        *graph = fmc_street_graph_new(extract, travel, by_time, cancellable);
    return *graph;
}
