#include "roads/table.h"

#include "base/parallel.h"
#include "roads/search.h"

#include <glib/gi18n-lib.h>

/* Each has four bytes for every vertex. */
enum {
    MOST_THREADS = 8,
};

typedef struct {
    FmcPoints *points;
    const FmcStreetGraph *graph;
    const FmcSnap *snaps;
    const FmcRoadProgress *progress;
    GThread *caller;
    GAsyncQueue *idle_searches; /* kept from row to row, as they are large */
    int overflowed;             /* atomic */
} Table;

static void fill_row(gpointer data, int row)
{
    Table *table = data;
    int n = table->points->n;
    if (g_thread_self() == table->caller)
        fmc_road_progress_step(table->progress, FMC_ROADS_MEASURING, (double)row / n, NULL);
    if (g_cancellable_is_cancelled(fmc_road_progress_get_cancellable(table->progress)))
        return;
    FmcWaySearch *search = g_async_queue_try_pop(table->idle_searches);
    if (!search)
        search = fmc_way_search_new(table->graph, FALSE);
    double costs_a_unit = table->graph->by_time ? FMC_COSTS_A_MINUTE : FMC_COSTS_A_KM;
    fmc_way_search_start(search, &table->snaps[row]);
    for (int column = 0; column < n; column++) {
        FmcCost cost = fmc_way_search_cost_to(search, &table->snaps[column]);
        if (cost == FMC_NO_WAY)
            g_atomic_int_set(&table->overflowed, TRUE);
        table->points->matrix[(gsize)row * n + column] = cost / costs_a_unit;
    }
    g_async_queue_push(table->idle_searches, search);
}

gboolean fmc_fill_road_table(FmcPoints *points, const FmcStreetGraph *graph, const FmcSnap *snaps,
                             const FmcRoadProgress *progress, GError **error)
{
    g_autoptr(GAsyncQueue) searches = g_async_queue_new_full((GDestroyNotify)fmc_way_search_free);
    Table table = {points, graph, snaps, progress, g_thread_self(), searches};
    fmc_parallel_for(MIN((int)g_get_num_processors(), MOST_THREADS), fill_row, &table, points->n);
    if (!fmc_road_progress_step(progress, FMC_ROADS_MEASURING, 1, error))
        return FALSE;
    if (table.overflowed) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    _("A way between two stops is past the limit of 40,000 km or 1,000 hours"));
        return FALSE;
    }

    gsize n = points->n;
    points->unit = graph->by_time ? FMC_UNIT_MINUTES : FMC_UNIT_KM;
    for (gsize a = 0; a < n && !points->directed; a++)
        for (gsize b = 0; b < a; b++)
            points->directed |= points->matrix[a * n + b] != points->matrix[b * n + a];
    return TRUE;
}
