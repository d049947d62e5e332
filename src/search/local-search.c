#include "search/local-search.h"
#include "search/moves/moves.h"

static const double LEAST_GAIN_IN_EDGES = 1e-7;

enum {
    NODES_BETWEEN_STOP_CHECKS = 256,
};

void fmc_search_init(FmcLocalSearch *search, const FmcCandidateGraph *graph)
{
    *search = (FmcLocalSearch){
        .graph = graph,
        .active = g_new(int, graph->node_count),
        .is_active = g_new0(guint8, graph->node_count),
        .scratch = g_new(int, graph->node_count),
    };
    fmc_routes_init(&search->routes, graph);
}

void fmc_search_clear(FmcLocalSearch *search)
{
    fmc_routes_clear(&search->routes);
    g_free(search->active);
    g_free(search->is_active);
    g_free(search->scratch);
}

void fmc_search_fit_cost(FmcLocalSearch *search, double slack, double rate)
{
    search->unit = fmc_cost_unit(search->graph, search->routes.tours);
    search->least_gain = LEAST_GAIN_IN_EDGES * search->unit;
    search->cost = fmc_cost_fit(search->graph, search->routes.tours, slack * search->unit, rate);
}

void fmc_search_activate_changed(FmcLocalSearch *search)
{
    const FmcRoutes *routes = &search->routes;
    for (int i = 0; i < routes->changed_nodes; i++) {
        const int *was = routes->node_log[i].was.link;
        const int *now = routes->nodes[routes->node_log[i].node].link;
        if ((was[0] != now[0] || was[1] != now[1]) && (was[0] != now[1] || was[1] != now[0]))
            fmc_search_activate(search, routes->node_log[i].node);
    }
}

static gboolean improve(FmcLocalSearch *search, FmcPolish level, int node)
{
    if (level == FMC_POLISH_NONE)
        return FALSE;
    gboolean oriented = search->graph->oriented;
    if ((oriented ? fmc_move_reverse_path(search, node) : fmc_move_two_opt(search, node)) > 0)
        return TRUE;
    if (level == FMC_POLISH_2OPT)
        return FALSE;
    if ((oriented ? fmc_move_swap_paths(search, node) : fmc_move_three_opt(search, node)) > 0)
        return TRUE;
    if (search->only_within_tours || search->graph->problem->m == 1)
        return FALSE;
    return fmc_move_relocate(search, node) > 0 || fmc_move_swap(search, node) > 0 ||
           fmc_move_swap_tails(search, node) > 0;
}

gboolean fmc_search_descend(FmcLocalSearch *search, FmcPolish level, const FmcStop *stop)
{
    /* Far more than any descent needs. It ends one that rounding errors keep going in circles. */
    gint64 patience = 1000 + 100 * (gint64)search->active_count;
    gboolean stopped = FALSE;
    for (gint64 looks = 1; search->active_count > 0; looks++) {
        int node = search->active[--search->active_count];
        search->is_active[node] = FALSE;
        if (looks % NODES_BETWEEN_STOP_CHECKS == 0 && !stopped)
            stopped = fmc_stop_requested(stop);
        if (!stopped && looks < patience && improve(search, level, node))
            fmc_search_activate(search, node);
    }
    return !stopped;
}
