#include "roads/table.h"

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
    int next_row;   /* atomic */
    int overflowed; /* atomic */
} Table;

/* FALSE if no row was left. */
static gboolean fill_next_row(Table *table, FmcWaySearch *search)
{
    int n = table->points->n;
    int row = g_atomic_int_add(&table->next_row, 1);
    if (row >= n)
        return FALSE;
    double costs_a_unit = table->graph->by_time ? FMC_COSTS_A_MINUTE : FMC_COSTS_A_KM;
    fmc_way_search_start(search, &table->snaps[row]);
    for (int column = 0; column < n; column++) {
        FmcCost cost = fmc_way_search_cost_to(search, &table->snaps[column]);
        if (cost == FMC_NO_WAY)
            g_atomic_int_set(&table->overflowed, TRUE);
        table->points->matrix[(gsize)row * n + column] = cost / costs_a_unit;
    }
    return TRUE;
}

static gpointer fill_rows(gpointer data)
{
    Table *table = data;
    g_autoptr(FmcWaySearch) search = fmc_way_search_new(table->graph, FALSE);
    while (fill_next_row(table, search))
        continue;
    return NULL;
}

static gboolean fill_rows_reporting(Table *table, const FmcRoadProgress *progress, GError **error)
{
    int n = table->points->n;
    g_autoptr(FmcWaySearch) search = fmc_way_search_new(table->graph, FALSE);
    do {
        double share = g_atomic_int_get(&table->next_row) / (double)MAX(n, 1);
        if (!fmc_road_progress_step(progress, FMC_ROADS_MEASURING, share, error)) {
            g_atomic_int_set(&table->next_row, n);
            return FALSE;
        }
    } while (fill_next_row(table, search));
    return TRUE;
}

gboolean fmc_fill_road_table(FmcPoints *points, const FmcStreetGraph *graph, const FmcSnap *snaps,
                             const FmcRoadProgress *progress, GError **error)
{
    Table table = {points, graph, snaps};
    GThread *helpers[MOST_THREADS - 1] = {NULL};
    for (guint i = 0; i < G_N_ELEMENTS(helpers) && i + 1 < g_get_num_processors(); i++)
        helpers[i] = g_thread_try_new("roads", fill_rows, &table, NULL);
    gboolean filled = fill_rows_reporting(&table, progress, error);
    for (guint i = 0; i < G_N_ELEMENTS(helpers); i++)
        if (helpers[i])
            g_thread_join(helpers[i]);
    if (filled && table.overflowed) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_LIMIT,
                    _("A way between two stops is past the limit of 40,000 km or 1,000 hours"));
        return FALSE;
    }

    gsize n = points->n;
    points->unit = graph->by_time ? FMC_UNIT_MINUTES : FMC_UNIT_KM;
    for (gsize a = 0; a < n && !points->directed; a++)
        for (gsize b = 0; b < a; b++)
            points->directed |= points->matrix[a * n + b] != points->matrix[b * n + a];
    return filled;
}
