/* The linked routes, their undo log and the tracker of the best, against tours in plain arrays. */
#include "colony/draw.h"
#include "search/best-tracker.h"

#include <string.h>

enum {
    MOST_POINTS = 24,
};

/* Each tour's nodes in order. A head stays first. */
typedef struct {
    int nodes[MOST_POINTS][MOST_POINTS + 1];
    int counts[MOST_POINTS];
} Plain;

static Plain list_tours(const FmcRoutes *routes)
{
    Plain plain = {0};
    for (int tour = 0; tour < routes->graph->problem->m; tour++) {
        int first = routes->tours[tour].first;
        plain.counts[tour] = fmc_routes_list(routes, first, first, FMC_FORWARD, plain.nodes[tour]);
    }
    return plain;
}

static void move_a_node(FmcRoutes *routes, Plain *plain, int from, FmcRandom *random)
{
    int heads = routes->graph->has_heads;
    int to = fmc_random_below(random, routes->graph->problem->m);
    int place = heads + fmc_random_below(random, plain->counts[from] - heads);
    int *nodes = plain->nodes[from];
    int node = nodes[place];
    memmove(nodes + place, nodes + place + 1, (--plain->counts[from] - place) * sizeof(int));
    fmc_routes_remove(routes, node);

    nodes = plain->nodes[to];
    place = 1 + fmc_random_below(random, plain->counts[to]);
    if (fmc_random_below(random, 2))
        fmc_routes_insert(routes, node, nodes[place - 1], FMC_FORWARD);
    else
        fmc_routes_insert(routes, node, nodes[place % plain->counts[to]], FMC_BACKWARD);
    memmove(nodes + place + 1, nodes + place, (plain->counts[to]++ - place) * sizeof(int));
    nodes[place] = node;
}

static void reverse_a_path(FmcRoutes *routes, Plain *plain, int tour, FmcRandom *random)
{
    int *nodes = plain->nodes[tour];
    int first = 1 + fmc_random_below(random, plain->counts[tour] - 1);
    int last = first + fmc_random_below(random, plain->counts[tour] - first);
    fmc_routes_reverse(routes, nodes[first], nodes[last]);
    for (; first < last; first++, last--) {
        int held = nodes[first];
        nodes[first] = nodes[last];
        nodes[last] = held;
    }
}

static void change(FmcRoutes *routes, Plain *plain, FmcRandom *random)
{
    for (int left = 1 + fmc_random_below(random, 3); left > 0; left--) {
        int tour = fmc_random_below(random, routes->graph->problem->m);
        if (plain->counts[tour] - routes->graph->has_heads >= 2)
            (fmc_random_below(random, 2) ? move_a_node : reverse_a_path)(routes, plain, tour,
                                                                         random);
    }
}

static void assert_same_order(const FmcRoutes *routes, const Plain *plain, FmcRandom *random)
{
    for (int tour = 0; tour < routes->graph->problem->m; tour++) {
        const int *nodes = plain->nodes[tour];
        int count = plain->counts[tour];
        g_assert_cmpint(routes->tours[tour].size, ==, count - routes->graph->has_heads);
        for (int i = 0; i < count; i++) {
            g_assert_cmpint(fmc_routes_tour(routes, nodes[i]), ==, tour);
            g_assert_cmpint(fmc_routes_step(routes, nodes[i], FMC_FORWARD), ==,
                            nodes[(i + 1) % count]);
            g_assert_cmpint(fmc_routes_step(routes, nodes[(i + 1) % count], FMC_BACKWARD), ==,
                            nodes[i]);
            int to_b = fmc_random_below(random, count);
            int to_c = fmc_random_below(random, count);
            g_assert_cmpint(fmc_routes_between(routes, nodes[i], nodes[(i + to_b) % count],
                                               nodes[(i + to_c) % count], FMC_FORWARD),
                            ==, to_b <= to_c);
        }
    }
}

/* By the model's own measure. */
static double measure(const FmcCandidateGraph *graph, const Plain *plain, gboolean *overfull)
{
    const FmcProblem *problem = graph->problem;
    int stops[2 * MOST_POINTS] = {0};
    int starts[MOST_POINTS + 1] = {0};
    *overfull = FALSE;
    for (int tour = 0, count = 0; tour < problem->m; starts[++tour] = count) {
        *overfull |= plain->counts[tour] - graph->has_heads > problem->max_points[tour];
        for (int i = 0; i < plain->counts[tour]; i++)
            if (fmc_graph_point(graph, plain->nodes[tour][i]) != FMC_NO_POINT)
                stops[count++] = fmc_graph_point(graph, plain->nodes[tour][i]);
    }
    g_autoptr(FmcSolution) solution = fmc_solution_new(problem, stops, starts, FALSE);
    return fmc_solution_value(solution, problem->objective);
}

static void check_changes(FmcRoutes *routes, FmcBestTracker *tracker, FmcRandom *random)
{
    gboolean overfull = FALSE;
    Plain committed = list_tours(routes);
    double best = measure(routes->graph, &committed, &overfull);
    double largest = best; /* lengths are kept by adding and taking away, so errors go with this */
    for (int step = 0; step < 60; step++) {
        Plain changed = committed;
        change(routes, &changed, random);
        assert_same_order(routes, &changed, random);
        double value = measure(routes->graph, &changed, &overfull);
        largest = fmax(largest, value);
        g_assert_cmpfloat(fabs(fmc_best_tracker_measure(tracker) - value), <=, 1e-9 * largest);
        g_assert_cmpint(fmc_best_tracker_is_overfull(tracker), ==, overfull);

        if (fmc_random_below(random, 2)) {
            fmc_best_tracker_accept(tracker);
            fmc_routes_commit(routes);
            committed = changed;
            best = overfull ? best : fmin(best, value);
        } else {
            fmc_best_tracker_reject(tracker);
            fmc_routes_undo(routes);
            assert_same_order(routes, &committed, random);
        }
        Plain kept = list_tours(&tracker->best);
        g_assert_cmpfloat(fabs(measure(routes->graph, &kept, &overfull) - best), <=,
                          1e-9 * largest);
        g_assert_false(overfull);
    }
}

static void test_changes_match_plain_arrays(void)
{
    for (int seed = 0; seed < 600; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcProblem) problem = draw_problem(&random, MOST_POINTS);
        g_autoptr(FmcCandidateGraph) graph = fmc_graph_new(problem, 1, NULL);
        g_autoptr(FmcSolution) tours = draw_tours(problem, &random);
        FmcRoutes routes;
        fmc_routes_init(&routes, graph);
        fmc_routes_load(&routes, tours->stops, tours->starts);
        FmcBestTracker tracker;
        fmc_best_tracker_init(&tracker, &routes);
        fmc_best_tracker_reload(&tracker);
        fmc_best_tracker_restart(&tracker);
        check_changes(&routes, &tracker, &random);
        fmc_best_tracker_clear(&tracker);
        fmc_routes_clear(&routes);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/routes/changes-match-plain-arrays", test_changes_match_plain_arrays);
    return g_test_run();
}
