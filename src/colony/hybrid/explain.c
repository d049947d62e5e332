#include "colony/hybrid/explain.h"

enum {
    MOST_ANTS_WATCHED = 32,
};

typedef struct {
    const FmcTeam *team;
    const FmcTraceRequest *request;
    FmcTrace *trace;
} Watcher;

/* A head that is no depot cannot be shown, so the point at that end of the tour stands for it. */
static int point_of(const FmcRoutes *routes, int node, int way, int otherwise)
{
    int point = fmc_graph_point(routes->graph, node);
    if (point == FMC_NO_POINT)
        point = fmc_graph_point(routes->graph, fmc_routes_step(routes, node, way));
    return point == FMC_NO_POINT ? fmc_graph_point(routes->graph, otherwise) : point;
}

static FmcOption describe(const FmcTeam *team, const FmcPlacing *placing, int index)
{
    const FmcPlace *place = &placing->places[index];
    const FmcSharedState *shared = team->shared;
    int point = point_of(&team->search.routes, place->beside, place->way, placing->node);
    return (FmcOption){
        .point = point,
        .move = FMC_MOVE_WALK,
        .distance = fmc_problem_distance(shared->graph->problem,
                                         fmc_graph_point(shared->graph, placing->node), point),
        .pheromone =
            place->edge < 0 ? FMC_SPARSE_PHEROMONE_FLOOR : shared->pheromone.levels[place->edge],
        .weight = place->weight,
        .probability = place->weight / placing->total_weight,
    };
}

static void repeat_choice(const Watcher *watcher, FmcPlacing *placing)
{
    const FmcTrace *follow = watcher->request->follow;
    guint step = watcher->trace->decisions->len;
    if (!follow || (int)step >= watcher->request->keep || step >= follow->decisions->len)
        return;
    const FmcDecision *earlier = &g_array_index(follow->decisions, FmcDecision, step);
    const FmcRoutes *routes = &watcher->team->search.routes;
    for (int i = 0; i < placing->count; i++) {
        int beside = placing->places[i].beside;
        if (describe(watcher->team, placing, i).point == earlier->chosen.point &&
            fmc_routes_tour(routes, beside) == earlier->tour)
            placing->chosen = i;
    }
}

static void note_decision(FmcPlacing *placing, gpointer data)
{
    const Watcher *watcher = data;
    const FmcRoutes *routes = &watcher->team->search.routes;
    repeat_choice(watcher, placing);
    int tour = fmc_routes_tour(routes, placing->places[placing->chosen].beside);
    FmcDecision decision = {
        .tour = tour,
        .at = fmc_graph_point(routes->graph, placing->node),
        .start = point_of(routes, routes->tours[tour].first, FMC_FORWARD, placing->node),
        .chosen = describe(watcher->team, placing, placing->chosen),
        .reason = FMC_REASON_DRAWN,
        .options = g_array_new(FALSE, FALSE, sizeof(FmcOption)),
    };
    for (int i = 0; i < placing->count; i++) {
        FmcOption option = describe(watcher->team, placing, i);
        g_array_append_val(decision.options, option);
    }
    fmc_options_sort(decision.options);
    if (watcher->request->max_options > 0)
        g_array_set_size(decision.options, MIN(placing->count, watcher->request->max_options));
    g_array_append_val(watcher->trace->decisions, decision);
}

static void note_deposit(const FmcSharedState *shared, FmcTrace *trace, int a, int b)
{
    const FmcCandidateGraph *graph = shared->graph;
    int edge = MAX(fmc_graph_find_edge(graph, a, b), fmc_graph_find_edge(graph, b, a));
    if (edge < 0 || fmc_graph_point(graph, MAX(a, b)) == FMC_NO_POINT)
        return;
    float before = shared->pheromone.levels[edge];
    float kept = fmc_sparse_pheromone_kept(before, trace->evaporation);
    FmcDeposit deposit = {
        fmc_graph_point(graph, a), fmc_graph_point(graph, b), before, kept,
        fmc_sparse_pheromone_deposit(kept, trace->evaporation, shared->team_count)};
    g_array_append_val(trace->deposits, deposit);
}

/* What the edges that it worked on would get, were this ant the best of its team. */
static void note_deposits(const FmcTeam *team, FmcTrace *trace)
{
    const FmcRoutes *routes = &team->search.routes;
    trace->evaporation = team->shared->rule.evaporation;
    for (int i = 0; i < routes->changed_nodes; i++) {
        int node = routes->node_log[i].node;
        int next = fmc_routes_step(routes, node, FMC_FORWARD);
        gboolean there_and_back = next == fmc_routes_step(routes, node, FMC_BACKWARD);
        if (routes->nodes[next].logged && (!there_and_back || node < next))
            note_deposit(team->shared, trace, node, next);
    }
}

static gboolean starts_alike(const FmcTrace *a, const FmcTrace *b)
{
    guint count = a->decisions->len;
    return count == b->decisions->len &&
           (count == 0 || g_array_index(a->decisions, FmcDecision, 0).at ==
                              g_array_index(b->decisions, FmcDecision, 0).at);
}

/* An ant that puts every point back where it was shows nothing, and one that overfills a tour has
 * no solution to show. Then the next is watched. */
static FmcTrace *watch_building(FmcTeam *team, const FmcTraceRequest *request)
{
    FmcLocalSearch *search = &team->search;
    gint64 serial =
        team->ants_sent + (gint64)(request->ant / team->shared->team_count) * MOST_ANTS_WATCHED;
    for (int watched = 1;; watched++) {
        if (watched == MOST_ANTS_WATCHED)
            search->cost.size_penalty = INFINITY;
        Watcher watcher = {team, request, fmc_trace_new()};
        FmcHybridAnt ant = {.watch = note_decision, .watch_data = &watcher};
        fmc_hybrid_ant_build(&ant, fmc_team_call_ant(team, serial++, &ant));
        fmc_search_activate_changed(search);
        gboolean wanted = request->follow && request->keep > 0
                              ? starts_alike(watcher.trace, request->follow)
                              : search->active_count > 0;
        if ((wanted && fmc_routes_keep_limits(&search->routes)) || watched == MOST_ANTS_WATCHED)
            return watcher.trace;
        fmc_search_descend(search, FMC_POLISH_NONE, NULL);
        fmc_routes_undo(&search->routes);
        fmc_trace_unref(watcher.trace);
    }
}

FmcTrace *fmc_team_explain(const FmcTeam *team, const FmcTraceRequest *request, const FmcStop *stop)
{
    FmcSolution *source = team->found ? team->found : team->shared->best;
    FmcPolish polish = team->shared->rule.polish;
    FmcTeam copy = {team->shared, team->number, .ants_sent = team->ants_sent};
    FmcLocalSearch *search = &copy.search;
    fmc_search_init(search, team->shared->graph);
    fmc_routes_load(&search->routes, source->stops, source->starts);
    fmc_search_fit_cost(search, fmc_cooling_slack(&team->cooling), team->cooling.rate);
    search->cost.size_penalty = team->search.cost.size_penalty;

    g_autoptr(FmcTrace) trace = watch_building(&copy, request);
    trace->source = fmc_solution_ref(source);
    trace->built = fmc_routes_to_solution(&search->routes, stop);
    search->cost.size_penalty = INFINITY;
    fmc_search_descend(search, polish, stop);
    if (polish != FMC_POLISH_NONE)
        trace->polished = fmc_routes_to_solution(&search->routes, stop);
    note_deposits(&copy, trace);
    fmc_search_clear(search);
    return fmc_stop_requested(stop) ? NULL : g_steal_pointer(&trace);
}
