#include "colony/draw.h"
#include "search/polish.h"

static FmcSolution *polish(FmcPolisher *polisher, const FmcProblem *problem,
                           const FmcSolution *tours, FmcPolish level, const FmcStop *stop)
{
    g_autofree int *stops = g_memdup2(tours->stops, tours->starts[tours->m] * sizeof(int));
    g_autofree int *starts = g_memdup2(tours->starts, (tours->m + 1) * sizeof(int));
    fmc_polisher_run(polisher, level, stops, starts, stop);
    FmcSolution *polished = fmc_solution_new(problem, stops, starts, FALSE);
    assert_valid(polished, problem);
    g_assert_cmpfloat(fmc_solution_value(polished, problem->objective), <=,
                      fmc_solution_value(tours, problem->objective));
    return polished;
}

static void turn_round(int *stops, int first, int last)
{
    for (; first < last; first++, last--) {
        int held = stops[first];
        stops[first] = stops[last];
        stops[last] = held;
    }
}

static void assert_no_two_opt_left(const FmcProblem *problem, const FmcSolution *solution)
{
    for (int k = 0; k < solution->m; k++) {
        int size;
        const int *stops = fmc_solution_get_tour(solution, k, &size);
        g_autofree int *tour = g_memdup2(stops, size * sizeof(int));
        for (int first = 1; first < size; first++) {
            for (int last = first + 1; last < size; last++) {
                turn_round(tour, first, last);
                g_assert_cmpfloat(solution->lengths[k], <=,
                                  fmc_problem_tour_length(problem, tour, size) + 0.01);
                turn_round(tour, first, last);
            }
        }
    }
}

static void test_two_opt(void)
{
    FmcRandom random = fmc_random_new(1, 0);
    for (int trial = 0; trial < 200; trial++) {
        g_autoptr(Harness) drawn = draw_hybrid(&random, 60, "threads=1");
        const FmcProblem *problem = drawn->problem;
        g_autoptr(FmcPolisher) polisher = fmc_polisher_new(problem, NULL);
        g_autoptr(FmcSolution) tours = draw_tours(problem, &random);
        g_autoptr(FmcSolution) polished = polish(polisher, problem, tours, FMC_POLISH_2OPT, NULL);
        assert_no_two_opt_left(problem, polished);

        g_autofree int *owners = fmc_solution_dup_owners(tours, problem);
        g_autofree int *kept = fmc_solution_dup_owners(polished, problem);
        g_assert_cmpmem(owners, problem->n * sizeof(int), kept, problem->n * sizeof(int));
    }
}

static void test_full_beats_two_opt_and_has_no_memory(void)
{
    FmcRandom random = fmc_random_new(2, 0);
    int wins = 0;
    for (int trial = 0; trial < 200; trial++) {
        g_autoptr(Harness) drawn = draw_hybrid(&random, 60, "threads=1");
        const FmcProblem *problem = drawn->problem;
        g_autoptr(FmcPolisher) polisher = fmc_polisher_new(problem, NULL);
        g_autoptr(FmcSolution) tours = draw_tours(problem, &random);
        g_autoptr(FmcSolution) full = polish(polisher, problem, tours, FMC_POLISH_FULL, NULL);
        g_autoptr(FmcSolution) plain = polish(polisher, problem, tours, FMC_POLISH_2OPT, NULL);
        g_autoptr(FmcSolution) again = polish(polisher, problem, tours, FMC_POLISH_FULL, NULL);
        g_autoptr(FmcSolution) twice = polish(polisher, problem, full, FMC_POLISH_FULL, NULL);
        g_autoptr(FmcSolution) none = polish(polisher, problem, tours, FMC_POLISH_NONE, NULL);
        g_assert_false(fmc_solution_is_better(full, twice, problem->objective));
        g_assert_true(same_tours(full, again));
        g_assert_true(same_tours(none, tours));
        g_assert_false(fmc_solution_is_better(plain, full, problem->objective));
        wins += fmc_solution_is_better(full, plain, problem->objective);
    }
    g_assert_cmpint(wins, >, 130);
}

static void test_stopped(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(2000, 1);
    g_autoptr(FmcProblem) problem = fixture_problem(points, "salesmen=4 depot=1");
    const FmcStop overdue = {.deadline = 1};
    g_assert_null(fmc_polisher_new(problem, &overdue));

    FmcRandom random = fmc_random_new(3, 0);
    g_autoptr(FmcPolisher) polisher = fmc_polisher_new(problem, NULL);
    g_autoptr(FmcSolution) tours = draw_tours(problem, &random);
    g_autoptr(FmcSolution) cut = polish(polisher, problem, tours, FMC_POLISH_FULL, &overdue);
    g_autoptr(FmcSolution) whole = polish(polisher, problem, tours, FMC_POLISH_FULL, NULL);
    g_assert_cmpfloat(whole->longest, <, cut->longest / 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/polish/two-opt", test_two_opt);
    g_test_add_func("/polish/full", test_full_beats_two_opt_and_has_no_memory);
    g_test_add_func("/polish/stopped", test_stopped);
    return g_test_run();
}
