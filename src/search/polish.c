#include "search/polish.h"

#include "search/local-search.h"
#include "search/moves/moves.h"

enum {
    LARGEST_THOROUGH_TOUR = 256,
};

/* In mean edges. Loose tours shorten first, and tight ones then even out. */
static const double SLACKS[] = {16, 2, 0.25};
static const double RATE_BELOW_CAP = 0.2;

struct FmcPolisher {
    FmcCandidateGraph *graph;
    FmcLocalSearch search;
};

FmcPolisher *fmc_polisher_new(const FmcProblem *problem, const FmcStop *stop)
{
    FmcCandidateGraph *graph = fmc_graph_new(problem, 1, stop);
    if (!graph)
        return NULL;
    FmcPolisher *polisher = g_new(FmcPolisher, 1);
    polisher->graph = graph;
    fmc_search_init(&polisher->search, graph);
    return polisher;
}

void fmc_polisher_free(FmcPolisher *polisher)
{
    if (!polisher)
        return;
    fmc_search_clear(&polisher->search);
    fmc_graph_free(polisher->graph);
    g_free(polisher);
}

FmcCandidateGraph *fmc_polisher_get_graph(const FmcPolisher *polisher)
{
    return polisher->graph;
}

static gboolean descend_everywhere(FmcLocalSearch *search, FmcPolish level, const FmcStop *stop)
{
    for (int node = 0; node < search->graph->node_count; node++)
        fmc_search_activate(search, node);
    return fmc_search_descend(search, level, stop);
}

/* Where tours overlap, most of a point's candidates lie in other tours and hide moves. */
static gboolean finish_two_opt(FmcLocalSearch *search, const FmcStop *stop)
{
    const FmcRoutes *routes = &search->routes;
    int count = search->graph->node_count;
    for (int node = 0, quiet = 0; quiet < count; node = (node + 1) % count, quiet++) {
        if (node % LARGEST_THOROUGH_TOUR == 0 && fmc_stop_requested(stop))
            return FALSE;
        if (routes->tours[fmc_routes_tour(routes, node)].size <= LARGEST_THOROUGH_TOUR &&
            (search->graph->oriented ? fmc_move_reverse_path_thorough(search, node)
                                     : fmc_move_two_opt_thorough(search, node)) > 0) {
            fmc_search_descend(search, FMC_POLISH_2OPT, stop);
            quiet = -1;
        }
    }
    return TRUE;
}

/* A lower cost is not always a shorter longest tour, so each round has to prove itself. */
static void polish_fully(FmcLocalSearch *search, int *stops, int *starts, const FmcStop *stop)
{
    const FmcProblem *problem = search->graph->problem;
    g_autoptr(FmcSolution) best = fmc_solution_new(problem, stops, starts, FALSE);
    for (gsize round = 0; round < G_N_ELEMENTS(SLACKS); round++) {
        fmc_search_fit_cost(search, SLACKS[round], RATE_BELOW_CAP);
        if (!descend_everywhere(search, FMC_POLISH_FULL, stop) || !finish_two_opt(search, stop))
            return;
        g_autoptr(FmcSolution) found = fmc_routes_to_solution(&search->routes, NULL);
        if (fmc_solution_is_better(found, best, problem->objective)) {
            fmc_routes_store(&search->routes, stops, starts);
            fmc_solution_unref(best);
            best = g_steal_pointer(&found);
        }
    }
}

void fmc_polisher_run(FmcPolisher *polisher, FmcPolish level, int *stops, int *starts,
                      const FmcStop *stop)
{
    if (level == FMC_POLISH_NONE)
        return;
    FmcLocalSearch *search = &polisher->search;
    search->random = fmc_random_new(0, 0);
    fmc_routes_load(&search->routes, stops, starts);
    fmc_search_fit_cost(search, SLACKS[0], RATE_BELOW_CAP);
    gboolean finished =
        descend_everywhere(search, FMC_POLISH_2OPT, stop) && finish_two_opt(search, stop);
    fmc_routes_store(&search->routes, stops, starts);
    if (finished && level == FMC_POLISH_FULL)
        polish_fully(search, stops, starts, stop);
}
