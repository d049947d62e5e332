/* Puts the removed points back, one by one in a drawn order. A point goes beside a neighbour with a
 * probability in proportion to τ^α · η^β, where τ is the pheromone on the edge between the two.
 * A detour can cost nothing, so η is not 1 / cost but e^(−cost / a fraction of the mean edge). */
#include "colony/hybrid/ant.h"

static const int NEAREST_PLACES = 5;
static const double DETOUR_SCALE = 0.1;         /* in mean edges */
static const double NEGLIGIBLE_LOG_WEIGHT = -8; /* a place so far below the best is ruled out */

typedef struct {
    const FmcHybridAnt *ant;
    double log_weight_of_cost;
    gboolean only_short_tours; /* every removed point is needed to bring tours up to the minimum */
    FmcPlacing placing;
} Survey;

G_ALWAYS_INLINE static inline void consider(Survey *survey, int beside, double distance, int edge)
{
    const FmcLocalSearch *search = survey->ant->search;
    const FmcRoutes *routes = &search->routes;
    const FmcProblem *problem = search->graph->problem;
    const FmcNode *host = &routes->nodes[beside];
    if (host->tour == FMC_UNROUTED)
        return;
    const FmcRoute *route = &routes->tours[host->tour];
    double size_penalty =
        route->size < problem->max_points[host->tour] ? 0 : search->cost.size_penalty;
    if (size_penalty == INFINITY ||
        (survey->only_short_tours && route->size >= problem->min_points))
        return;

    const FmcCandidateGraph *graph = search->graph;
    int node = survey->placing.node;
    double ahead = fmc_graph_distance(graph, node, host->link[FMC_FORWARD]) - host->leg;
    double behind = fmc_graph_distance(graph, host->link[FMC_BACKWARD], node) -
                    fmc_routes_leg(routes, beside, FMC_BACKWARD);
    if (graph->oriented) {
        ahead += fmc_graph_distance(graph, beside, node) - distance;
        behind += fmc_graph_distance(graph, node, beside) - distance;
    }
    double detour = distance + MIN(ahead, behind) + fmc_graph_work(graph, node);
    double cost = size_penalty + fmc_cost_rise(&search->cost, route->length, detour);
    double log_pheromone = edge < 0 || survey->ant->rule->alpha == 0
                               ? logf(FMC_SPARSE_PHEROMONE_FLOOR)
                               : survey->ant->pheromone->logs[edge];
    survey->placing.places[survey->placing.count++] = (FmcPlace){
        .beside = beside,
        .way = behind < ahead ? FMC_BACKWARD : FMC_FORWARD,
        .edge = edge,
        .log_weight = survey->ant->rule->alpha * log_pheromone + survey->log_weight_of_cost * cost,
    };
}

static void consider_once(Survey *survey, int beside)
{
    const FmcCandidateGraph *graph = survey->ant->search->graph;
    gboolean known = FALSE;
    for (int i = 0; i < survey->placing.count; i++)
        known |= survey->placing.places[i].beside == beside;
    if (known)
        return;
    int node = survey->placing.node;
    int edge = fmc_graph_is_head(graph, beside) ? fmc_graph_find_edge(graph, node, beside) : -1;
    consider(survey, beside, fmc_graph_distance(graph, node, beside), edge);
}

static void list_places(Survey *survey)
{
    const FmcHybridAnt *ant = survey->ant;
    const FmcCandidateGraph *graph = ant->search->graph;
    int first = fmc_graph_first_edge(graph, survey->placing.node);
    for (int edge = first; edge < first + graph->width && survey->placing.count < NEAREST_PLACES;
         edge++) {
        const FmcCandidate *near = &graph->candidates[edge];
        if (!fmc_graph_is_head(graph, near->node))
            consider(survey, near->node, near->distance, edge);
    }
    /* The tours that lost the points have room for them, so there is always a place. */
    for (int i = 0; i < ant->gap_end_count; i++)
        consider_once(survey, ant->gap_ends[i]);
    /* The edges at a head may be long, and pass many points that are not its neighbours. */
    if (graph->has_heads)
        consider_once(survey,
                      graph->visits + fmc_random_below(&ant->search->random, graph->problem->m));
}

static void draw_place(FmcPlacing *placing, FmcRandom *random)
{
    double most = -INFINITY;
    for (int i = 0; i < placing->count; i++)
        most = MAX(most, placing->places[i].log_weight);
    placing->total_weight = 0;
    for (int i = 0; i < placing->count; i++) {
        double log_weight = placing->places[i].log_weight - most;
        double weight = log_weight < NEGLIGIBLE_LOG_WEIGHT ? 0
                        : log_weight < 0                   ? expf((float)log_weight)
                                                           : 1;
        placing->total_weight += placing->places[i].weight = weight;
    }
    double left = fmc_random_unit(random) * placing->total_weight;
    for (int i = 0; i < placing->count && left >= 0; i++) {
        if (placing->places[i].weight > 0)
            placing->chosen = i;
        left -= placing->places[i].weight;
    }
}

static int count_missing_points(const FmcRoutes *routes)
{
    int missing = 0;
    for (int i = 0; i < routes->changed_tours; i++) {
        int size = routes->tours[routes->tour_log[i].tour].size;
        missing += MAX(0, routes->graph->problem->min_points - size);
    }
    return missing;
}

void fmc_hybrid_ant_recreate(FmcHybridAnt *ant)
{
    FmcLocalSearch *search = ant->search;
    Survey survey = {ant, .log_weight_of_cost = -ant->rule->beta / (DETOUR_SCALE * search->unit)};
    FmcPlacing *placing = &survey.placing;
    while (ant->removed_count > 0) {
        survey.only_short_tours = count_missing_points(&search->routes) == ant->removed_count;
        int drawn = fmc_random_below(&search->random, ant->removed_count);
        placing->node = ant->removed[drawn];
        placing->count = placing->chosen = 0;
        ant->removed[drawn] = ant->removed[--ant->removed_count];

        list_places(&survey);
        draw_place(placing, &search->random);
        if (ant->watch)
            ant->watch(placing, ant->watch_data);
        const FmcPlace *place = &placing->places[placing->chosen];
        fmc_routes_insert(&search->routes, placing->node, place->beside, place->way);
    }
}
