/* Stepping through a solution's edges, and looking them up, against a table of all pairs. */
#include "colony/draw.h"
#include "model/edge-set.h"
#include "model/edges.h"

enum {
    MOST_POINTS = 16,
};

static void check_edges(const FmcSolution *solution, int n)
{
    int times[MOST_POINTS][MOST_POINTS] = {0};
    for (int tour = 0; tour < solution->m; tour++) {
        int size = 0;
        const int *stops = fmc_solution_get_tour(solution, tour, &size);
        for (int i = 0; i < size - solution->open && size > 1; i++)
            times[stops[i]][stops[(i + 1) % size]]++;
    }
    g_autoptr(FmcEdgeSet) set = fmc_edge_set_new(solution, n);
    for (int a = 0; a < n; a++)
        for (int b = 0; b < n; b++)
            g_assert_cmpint(fmc_edge_set_has(set, a, b), ==, times[a][b] + times[b][a] > 0);

    for (FmcEdge edge = {0}; fmc_next_edge(solution, &edge);)
        times[edge.a][edge.b]--;
    for (int i = 0; i < n * n; i++)
        g_assert_cmpint(times[i / n][i % n], ==, 0);
}

static void test_against_a_table(void)
{
    for (int seed = 0; seed < 500; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcProblem) problem = draw_problem(&random, MOST_POINTS);
        g_autoptr(FmcSolution) solution = draw_tours(problem, &random);
        check_edges(solution, problem->n);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edge-set/against-a-table", test_against_a_table);
    return g_test_run();
}
