/* That an offspring is a solution, and saves what the crossover says, on every kind of problem. */
#include "colony/draw.h"
#include "search/crossover/crossover.h"

static FmcTourArray *draw_array(const FmcCandidateGraph *graph, FmcRandom *random)
{
    g_autoptr(FmcSolution) tours = draw_tours(graph->problem, random);
    FmcRoutes routes;
    fmc_routes_init(&routes, graph);
    fmc_routes_load(&routes, tours->stops, tours->starts);
    FmcTourArray *array = fmc_tour_array_new(graph);
    fmc_tour_array_copy_routes(array, &routes);
    fmc_routes_clear(&routes);
    return array;
}

/* From the solutions' own lengths, which the crossover has no part in. */
static double saving_of(const FmcTourArray *parent, const FmcTourArray *child, const FmcCost *cost)
{
    const FmcProblem *problem = parent->graph->problem;
    g_autoptr(FmcSolution) before = fmc_tour_array_to_solution(parent);
    g_autoptr(FmcSolution) after = fmc_tour_array_to_solution(child);
    assert_valid(after, problem);
    assert_near(fmc_tour_array_value(child), fmc_solution_value(after, problem->objective), 1e-9);
    double saving = 0;
    for (int k = 0; k < problem->m; k++)
        saving -= fmc_cost_rise(cost, before->lengths[k], after->lengths[k] - before->lengths[k]);
    return saving;
}

static void test_offspring_save_what_is_said(void)
{
    FmcRandom random = fmc_random_new(1, 0);
    int children = 0;
    int traded = 0;
    for (int i = 0; i < 300; i++) {
        g_autoptr(Harness) trial = draw_hybrid(&random, 60, "threads=1");
        g_autoptr(FmcCandidateGraph) graph = fmc_graph_new(trial->problem, 1, NULL);
        g_autoptr(FmcCrossover) crossover = fmc_crossover_new(graph);
        g_autoptr(FmcTourArray) parent = draw_array(graph, &random);
        g_autoptr(FmcTourArray) child = fmc_tour_array_new(graph);
        double unit = fmc_cost_unit(graph, parent->tours);
        FmcCost cost = fmc_cost_fit(graph, parent->tours, 10 * unit, 0.2);
        g_assert_cmpfloat(fmc_crossover_breed(crossover, parent, parent, &cost, &random, child), ==,
                          0);
        for (int mating = 0; mating < 10; mating++) {
            g_autoptr(FmcTourArray) donor = draw_array(graph, &random);
            double saving = fmc_crossover_breed(crossover, parent, donor, &cost, &random, child);
            if (saving == 0)
                continue;
            g_assert_cmpfloat_with_epsilon(saving, saving_of(parent, child, &cost), 1e-7 * unit);
            children++;
            traded += child->tours[0].size != parent->tours[0].size;
        }
    }
    g_assert_cmpint(children, >, 1000);
    g_assert_cmpint(traded, >, 100);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hybrid/crossover/savings", test_offspring_save_what_is_said);
    return g_test_run();
}
