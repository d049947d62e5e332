/* Matching tours to territories, and listing the claims on a point. */
#include "colony/aco/cluster-pheromone.h"
#include "colony/draw.h"
#include "support/shapes.h"

/* The territories are the same tours, but each of the next salesman from the same depot. */
static void test_match_finds_the_owners(void)
{
    for (int seed = 0; seed < 300; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcProblem) problem = draw_problem(&random, 30);
        g_autoptr(FmcSolution) tours = draw_tours(problem, &random);
        FmcDistanceMatrix distances = {.problem = problem, .n = problem->n};
        FmcClusterPheromone *clusters = fmc_clusters_new(&distances);
        g_autoptr(FmcSolution) unmoved = fmc_clusters_match(clusters, tours);
        g_assert_true(same_tours(unmoved, tours));

        g_autofree int *expected = fmc_solution_dup_owners(tours, problem);
        for (int point = 0; point < problem->n; point++) {
            int tour = expected[point];
            if (tour < 0)
                continue;
            do
                expected[point] = (expected[point] + 1) % problem->m;
            while (fmc_problem_depot_of(problem, expected[point]) !=
                   fmc_problem_depot_of(problem, tour));
            *fmc_clusters_at(clusters, point, expected[point]) += 0.01F;
        }
        g_autoptr(FmcSolution) matched = fmc_clusters_match(clusters, tours);
        g_autofree int *owners = fmc_solution_dup_owners(matched, problem);
        g_assert_cmpmem(owners, problem->n * sizeof(int), expected, problem->n * sizeof(int));
        fmc_clusters_free(clusters);
    }
}

static void check_claims(const FmcClusterPheromone *clusters, const FmcTerritories *territories,
                         int point)
{
    g_autofree double *levels = g_new0(double, clusters->m);
    double sum = 0;
    for (int salesman = 0; salesman < clusters->m; salesman++)
        sum += levels[salesman] = *fmc_clusters_at(clusters, point, salesman);
    fixture_sort(levels, clusters->m);
    const FmcClaim *claims = fmc_territories_claims(territories, point);
    for (int rank = 0; rank < territories->width; rank++) {
        double level = levels[clusters->m - 1 - rank];
        g_assert_cmpfloat(*fmc_clusters_at(clusters, point, claims[rank].salesman), ==, level);
        assert_near(claims[rank].share, level / sum, 1e-6);
        for (int earlier = 0; earlier < rank; earlier++)
            g_assert_cmpint(claims[earlier].salesman, !=, claims[rank].salesman);
    }
}

static void test_strongest_claims_are_listed(void)
{
    FmcRandom random = fmc_random_new(1, 0);
    g_autoptr(FmcPoints) points = fixture_random_points(40, 1);
    for (int m = 1; m <= 2 * FMC_CLAIMS_A_POINT; m++) {
        g_autofree char *settings = g_strdup_printf("salesmen=%d", m);
        g_autoptr(FmcProblem) problem = fixture_problem(points, settings);
        FmcDistanceMatrix distances = {.problem = problem, .n = problem->n};
        FmcClusterPheromone *clusters = fmc_clusters_new(&distances);
        for (int i = 0; i < problem->n * m; i++)
            clusters->levels[i] = (float)(1 + fmc_random_below(&random, 1 + i % problem->n));
        g_autoptr(FmcTerritories) territories = fmc_clusters_list_territories(clusters);
        for (int point = 0; point < problem->n; point++)
            check_claims(clusters, territories, point);
        fmc_clusters_free(clusters);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/clusters/match-finds-the-owners", test_match_finds_the_owners);
    g_test_add_func("/clusters/strongest-claims-are-listed", test_strongest_claims_are_listed);
    return g_test_run();
}
