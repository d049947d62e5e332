#include "colony/draw.h"
#include "search/local-search.h"
#include "search/moves/moves.h"

typedef double (*Move)(FmcLocalSearch *search, int a);

typedef struct {
    const char *path;
    Move move, where_oriented;
} MovePair;

/* From the model's own measure of the tours, and the cost's formula written out. */
static double measure_cost(const FmcLocalSearch *search)
{
    g_autoptr(FmcSolution) solution = fmc_routes_to_solution(&search->routes, NULL);
    assert_valid(solution, search->graph->problem);
    double cost = 0;
    for (int tour = 0; tour < solution->m; tour++) {
        double length = solution->lengths[tour];
        g_assert_cmpfloat_with_epsilon(search->routes.tours[tour].length, length, 1e-6);
        cost += search->cost.rate * length +
                search->cost.excess_penalty * pow(fmax(0, length - search->cost.cap), 2);
    }
    return cost;
}

static void assert_ranks_in_order(const FmcRoutes *routes)
{
    for (int node = 0; node < routes->graph->node_count; node++) {
        int next = fmc_routes_step(routes, node, FMC_FORWARD);
        int first = routes->tours[fmc_routes_tour(routes, node)].first;
        guint64 origin = routes->nodes[first].rank;
        g_assert_cmpint(fmc_routes_step(routes, next, FMC_BACKWARD), ==, node);
        if (next != first)
            g_assert_cmpuint(routes->nodes[node].rank - origin, <,
                             routes->nodes[next].rank - origin);
    }
}

static int try_everywhere(FmcLocalSearch *search, Move move)
{
    int made = 0;
    for (int node = 0; node < search->graph->node_count; node++) {
        double before = measure_cost(search);
        double gain = move(search, node);
        g_assert_cmpfloat(gain, >=, 0);
        g_assert_cmpfloat_with_epsilon(before - measure_cost(search), gain, 1e-9 * (1 + before));
        assert_ranks_in_order(&search->routes);
        made += gain > 0;
    }
    return made;
}

static void test_gain_is_true(gconstpointer data)
{
    const MovePair *pair = data;
    FmcRandom random = fmc_random_new(1, 0);
    int made[2] = {0};
    for (int trial = 0; trial < 300; trial++) {
        g_autoptr(Harness) drawn = draw_hybrid(&random, 40, "threads=1");
        g_autoptr(FmcCandidateGraph) graph = fmc_graph_new(drawn->problem, 1, NULL);
        g_autoptr(FmcSolution) tours = draw_tours(drawn->problem, &random);
        FmcLocalSearch search;
        fmc_search_init(&search, graph);
        fmc_routes_load(&search.routes, tours->stops, tours->starts);
        fmc_search_fit_cost(&search, 1, 0.2);

        double before = measure_cost(&search);
        made[graph->oriented] +=
            try_everywhere(&search, graph->oriented ? pair->where_oriented : pair->move);
        g_assert_cmpfloat_with_epsilon(fmc_cost_of_changes(&search.cost, &search.routes),
                                       measure_cost(&search) - before, 1e-9 * (1 + before));
        fmc_routes_undo(&search.routes);
        g_autoptr(FmcSolution) undone = fmc_routes_to_solution(&search.routes, NULL);
        g_assert_true(same_tours(undone, tours));
        fmc_search_clear(&search);
    }
    g_assert_cmpint(made[FALSE], >, 200);
    g_assert_cmpint(made[TRUE], >, 50);
}

/* Each insertion halves the same gap, until there is no rank left in it. */
static void test_ranks_run_out(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(200, 1);
    g_autoptr(FmcProblem) problem = fixture_problem(points, "");
    g_autoptr(FmcCandidateGraph) graph = fmc_graph_new(problem, 1, NULL);
    FmcRandom random = fmc_random_new(1, 0);
    g_autoptr(FmcSolution) tours = draw_tours(problem, &random);
    FmcRoutes routes;
    fmc_routes_init(&routes, graph);
    fmc_routes_load(&routes, tours->stops, tours->starts);
    for (int node = 1; node < problem->n; node++) {
        fmc_routes_remove(&routes, node);
        fmc_routes_insert(&routes, node, 0, FMC_FORWARD);
        assert_ranks_in_order(&routes);
    }
    fmc_routes_clear(&routes);
}

/* Small sets remember their distances, and large ones measure them in line. */
static void test_distances_are_the_models(void)
{
    FmcRandom random = fmc_random_new(2, 0);
    for (int trial = 0; trial < 24; trial++) {
        g_autoptr(Harness) drawn = draw_hybrid(&random, trial % 2 ? 2500 : 30, "threads=1");
        g_autoptr(FmcCandidateGraph) graph = fmc_graph_new(drawn->problem, 1, NULL);
        for (int a = 0; a < graph->visits; a++) {
            int b = fmc_random_below(&random, graph->visits);
            g_assert_cmpfloat(fmc_graph_distance(graph, a, b), ==,
                              fmc_problem_distance(drawn->problem, fmc_graph_point(graph, a),
                                                   fmc_graph_point(graph, b)));
        }
    }
}

int main(int argc, char **argv)
{
    static const MovePair moves[] = {
        {"/moves/gain/two-opt", fmc_move_two_opt, fmc_move_reverse_path},
        {"/moves/gain/two-opt-thorough", fmc_move_two_opt_thorough, fmc_move_reverse_path_thorough},
        {"/moves/gain/three-opt", fmc_move_three_opt, fmc_move_swap_paths},
        {"/moves/gain/relocate", fmc_move_relocate, fmc_move_relocate},
        {"/moves/gain/swap", fmc_move_swap, fmc_move_swap},
        {"/moves/gain/swap-tails", fmc_move_swap_tails, fmc_move_swap_tails},
    };
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(moves); i++)
        g_test_add_data_func(moves[i].path, &moves[i], test_gain_is_true);
    g_test_add_func("/moves/routes/ranks-run-out", test_ranks_run_out);
    g_test_add_func("/moves/graph/distances", test_distances_are_the_models);
    return g_test_run();
}
