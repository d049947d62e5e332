#include "search/candidates.h"

enum {
    NEAREST_ALWAYS_KEPT = 7,
    SITES_BETWEEN_STOP_CHECKS = 32,
};

static FmcCandidate *list_of(FmcCandidateGraph *graph, int site)
{
    return graph->candidates + fmc_graph_first_edge(graph, site);
}

static FmcCandidate candidate_at(const FmcCandidateGraph *graph, int site, int point)
{
    int node = graph->site_at[point];
    return (FmcCandidate){fmc_problem_distance(graph->problem, graph->point_at[site], point), node};
}

/* Into a sorted list of `count`, which grows by one. */
static void insert_in_order(FmcCandidate *list, int count, FmcCandidate candidate)
{
    for (; count > 0 && list[count - 1].distance > candidate.distance; count--)
        list[count] = list[count - 1];
    list[count] = candidate;
}

static gboolean lies_behind(const FmcCandidateGraph *graph, FmcCandidate far,
                            const FmcCandidate *kept, int count)
{
    for (int i = 0; i < count; i++)
        if (fmc_graph_distance(graph, kept[i].node, far.node) < far.distance)
            return TRUE;
    return FALSE;
}

/* In a tight cluster the nearest points all lie inside it. So the last few places go to points
 * in directions that no nearer candidate covers, while the pool has any. */
static void choose_near(FmcCandidateGraph *graph, int site, const FmcNeighbours *neighbours)
{
    const int *pool = fmc_neighbours_of(neighbours, graph->point_at[site]);
    FmcCandidate *kept = list_of(graph, site);
    int replaceable[FMC_MAX_CANDIDATES];
    int spare = 0;
    for (int i = 0; i < neighbours->width && (i < graph->width || spare > 0); i++) {
        int node = graph->site_at[pool[i]];
        FmcCandidate next = graph->xy ? (FmcCandidate){fmc_graph_distance(graph, site, node), node}
                                      : candidate_at(graph, site, pool[i]);
        if (i < graph->width) {
            kept[i] = next;
            if (i >= NEAREST_ALWAYS_KEPT && neighbours->width > graph->width &&
                lies_behind(graph, next, kept, i))
                replaceable[spare++] = i;
        } else if (!lies_behind(graph, next, kept, graph->width)) {
            for (int slot = replaceable[--spare]; slot + 1 < graph->width; slot++)
                kept[slot] = kept[slot + 1];
            kept[graph->width - 1] = next;
        }
    }
}

/* Every point is left once and reached once, so what all its edges cost alike says nothing about
 * which to take. These are those parts, by point. */
typedef struct {
    double leaving, arriving;
} Toll;

static Toll *find_tolls(const FmcProblem *problem, const FmcStop *stop)
{
    Toll *tolls = g_new0(Toll, problem->n);
    for (int a = 0; a < problem->n; a++)
        tolls[a] = (Toll){INFINITY, INFINITY};
    for (int a = 0; a < problem->n && !fmc_stop_requested(stop); a++) {
        for (int b = 0; b < problem->n; b++)
            if (b != a)
                tolls[a].leaving = fmin(tolls[a].leaving, fmc_problem_distance(problem, a, b));
        for (int b = 0; b < problem->n; b++)
            if (b != a)
                tolls[b].arriving =
                    fmin(tolls[b].arriving, fmc_problem_distance(problem, a, b) - tolls[a].leaving);
    }
    return tolls;
}

/* The points that are cheapest to go to or to come from, tolls apart. */
static void choose_one_way(FmcCandidateGraph *graph, int site, const Toll *tolls)
{
    const FmcProblem *problem = graph->problem;
    int a = graph->point_at[site];
    FmcCandidate cheapest[FMC_MAX_CANDIDATES + 1] = {0};
    for (int step = 1; step < problem->n; step++) {
        int b = (a + step) % problem->n;
        double out = fmc_problem_distance(problem, a, b) - tolls[a].leaving - tolls[b].arriving;
        double in = fmc_problem_distance(problem, b, a) - tolls[b].leaving - tolls[a].arriving;
        insert_in_order(cheapest, MIN(step - 1, graph->width), (FmcCandidate){MIN(out, in), b});
    }
    for (int i = 0; i < MIN(graph->width, problem->n - 1); i++) {
        FmcCandidate next = candidate_at(graph, site, cheapest[i].node);
        next.distance = fmin(next.distance, fmc_problem_distance(problem, cheapest[i].node, a));
        insert_in_order(list_of(graph, site), i, next);
    }
}

/* A head that is no depot is as near to one point as to another. */
static void choose_any(FmcCandidateGraph *graph, int site)
{
    for (int i = 0; i < graph->width; i++)
        list_of(graph, site)[i] = (FmcCandidate){0, i * (graph->visits / graph->width)};
}

gboolean fmc_candidates_choose(FmcCandidateGraph *graph, const FmcNeighbours *neighbours,
                               const FmcStop *stop)
{
    g_autofree Toll *tolls = graph->one_way ? find_tolls(graph->problem, stop) : NULL;
    for (int site = 0; site <= graph->last_site; site++) {
        if (site % SITES_BETWEEN_STOP_CHECKS == 0 && fmc_stop_requested(stop))
            return FALSE;
        if (graph->point_at[site] == FMC_NO_POINT)
            choose_any(graph, site);
        else if (tolls)
            choose_one_way(graph, site, tolls);
        else
            choose_near(graph, site, neighbours);
    }
    return TRUE;
}

static gboolean is_listed(const int *points, int count, int point)
{
    for (int i = 0; i < count; i++)
        if (points[i] == point)
            return TRUE;
    return FALSE;
}

static void add_quadrants(FmcCandidateGraph *graph, int site, const int *quadrants)
{
    FmcCandidate *list = list_of(graph, site);
    for (int i = 0; i < FMC_QUADRANTS; i++) {
        if (quadrants[i] == FMC_NO_POINT ||
            fmc_graph_find_edge(graph, site, graph->site_at[quadrants[i]]) >= 0)
            continue;
        int slot = graph->width - 1;
        while (is_listed(quadrants, FMC_QUADRANTS, graph->point_at[list[slot].node]))
            slot--;
        for (; slot + 1 < graph->width; slot++)
            list[slot] = list[slot + 1];
        insert_in_order(list, slot, candidate_at(graph, site, quadrants[i]));
    }
}

gboolean fmc_candidates_bridge_gaps(FmcCandidateGraph *graph, const FmcStop *stop)
{
    if (graph->one_way || graph->width < FMC_MAX_CANDIDATES)
        return TRUE;
    g_autoptr(FmcNeighbours) quadrants = fmc_neighbours_by_quadrant(graph->problem->points, stop);
    for (int site = 0; quadrants && site <= graph->last_site; site++)
        if (graph->point_at[site] != FMC_NO_POINT)
            add_quadrants(graph, site, fmc_neighbours_of(quadrants, graph->point_at[site]));
    return quadrants != NULL;
}
