/* The candidate graph against looking at every other point. */
#include "colony/draw.h"
#include "search/candidates.h"
#include "support/shapes.h"

enum {
    NEAREST_KEPT = 7,
};

static double either_way(const FmcProblem *problem, int a, int b)
{
    return fmin(fmc_problem_distance(problem, a, b), fmc_problem_distance(problem, b, a));
}

static void assert_list_is_true(const FmcCandidateGraph *graph, int site)
{
    const FmcCandidate *list = fmc_graph_candidates(graph, site);
    int point = fmc_graph_point(graph, site);
    for (int i = 0; i < graph->width; i++) {
        int other = fmc_graph_point(graph, list[i].node);
        g_assert_cmpint(other, !=, point);
        assert_near(list[i].distance, either_way(graph->problem, point, other), 1e-12);
        g_assert_cmpfloat(list[MAX(i - 1, 0)].distance, <=, list[i].distance * (1 + 1e-9));
        /* This fails for a point that is listed twice, too. */
        g_assert_cmpint(fmc_graph_find_edge(graph, site, list[i].node), ==,
                        fmc_graph_first_edge(graph, site) + i);
    }
}

static void assert_nearest_are_listed(const FmcCandidateGraph *graph, int site)
{
    const FmcProblem *problem = graph->problem;
    g_autofree double *distances = g_new(double, problem->n);
    for (int other = 0; other < problem->n; other++)
        distances[other] = fmc_problem_distance(problem, fmc_graph_point(graph, site), other);
    fixture_sort(distances, problem->n);
    for (int i = 0; i < MIN(graph->width, NEAREST_KEPT); i++)
        assert_near(fmc_graph_candidates(graph, site)[i].distance, distances[i + 1], 1e-9);
}

static void test_lists(void)
{
    for (int seed = 0; seed < 300; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcProblem) problem = draw_problem(&random, 150);
        g_autoptr(FmcCandidateGraph) graph = fmc_graph_new(problem, 1, NULL);
        g_assert_cmpint(graph->width, ==, MIN(FMC_MAX_CANDIDATES, problem->n - 1));
        for (int site = 0; site <= graph->last_site; site++) {
            if (fmc_graph_point(graph, site) == FMC_NO_POINT)
                continue;
            assert_list_is_true(graph, site);
            if (!graph->one_way)
                assert_nearest_are_listed(graph, site);
        }
    }
}

static void test_gaps_are_bridged(void)
{
    for (int seed = 0; seed < 200; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcPoints) points = fixture_awkward_points(FMC_MAX_CANDIDATES + 1, 200, &random);
        g_autoptr(FmcProblem) problem = fixture_problem(points, seed % 2 ? "depot=2" : "");
        g_autoptr(FmcCandidateGraph) graph = fmc_graph_new(problem, 1, NULL);
        g_autoptr(FmcNeighbours) quadrants = fmc_neighbours_by_quadrant(points, NULL);
        g_assert_true(fmc_candidates_bridge_gaps(graph, NULL));
        for (int site = 0; site <= graph->last_site; site++) {
            assert_list_is_true(graph, site);
            const int *wanted = fmc_neighbours_of(quadrants, fmc_graph_point(graph, site));
            for (int i = 0; i < FMC_QUADRANTS; i++)
                g_assert_true(wanted[i] == FMC_NO_POINT ||
                              fmc_graph_find_edge(graph, site, graph->site_at[wanted[i]]) >= 0);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/candidates/lists", test_lists);
    g_test_add_func("/candidates/gaps-are-bridged", test_gaps_are_bridged);
    return g_test_run();
}
