/* Firmness against counting, over a plain list of all the ants so far. */
#include "colony/draw.h"
#include "run/firmness.h"

/* The share of the two points on each side of it that an ant put in the same tour. */
static double vote(const FmcProblem *problem, const FmcSolution *ant, const int *visits, int count,
                   int place)
{
    g_autofree int *owners = fmc_solution_dup_owners(ant, problem);
    int owner = owners[visits[place]];
    if (count == 1)
        return ant->starts[owner + 1] - ant->starts[owner] == 1 + fmc_problem_depot_stops(problem);
    double together = 0;
    int asked = 0;
    for (int step = -2; step <= 2; step++) {
        if (step != 0 && 2 * ABS(step) <= count) {
            together += owners[visits[(place + step + count) % count]] == owner;
            asked++;
        }
    }
    return together / asked;
}

static void check_tour(const FmcProblem *problem, const GPtrArray *ants, const FmcSolution *present,
                       int tour, const float *firmness)
{
    int count = 0;
    const int *visits = fmc_solution_get_visits(present, problem, tour, &count);
    guint recent = MIN(ants->len, FMC_RECENT_ANTS);
    for (int place = 0; place < count; place++) {
        double votes = 0;
        for (guint i = ants->len - recent; i < ants->len; i++)
            votes += vote(problem, ants->pdata[i], visits, count, place);
        g_assert_cmpfloat_with_epsilon(firmness[visits[place]], votes / recent, 1e-5);
    }
}

static void test_counts_the_recent_ants(void)
{
    for (int seed = 0; seed < 150; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(FmcProblem) problem = draw_problem(&random, 16);
        g_autoptr(GPtrArray) ants =
            g_ptr_array_new_with_free_func((GDestroyNotify)fmc_solution_unref);
        FmcRecentAnts recent = {0};
        for (int i = 0; i <= seed % (2 * FMC_RECENT_ANTS + 1); i++) {
            g_ptr_array_add(ants, draw_tours(problem, &random));
            fmc_recent_ants_add(&recent, ants->pdata[i]);
        }
        g_autoptr(FmcSolution) present = draw_tours(problem, &random);
        g_autofree float *firmness = fmc_firmness(&recent, present, problem);
        for (int tour = 0; tour < problem->m; tour++)
            check_tour(problem, ants, present, tour, firmness);
        fmc_recent_ants_clear(&recent);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/firmness/counts-the-recent-ants", test_counts_the_recent_ants);
    return g_test_run();
}
