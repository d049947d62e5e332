/* The territory colony against its rule as docs/algorithms.md gives it. */
#include "colony/registry.h"
#include "harness.h"
#include "model/edges.h"
#include "support/small-problems.h"

#include <math.h>

static double claim_of(const FmcTerritories *territories, int point, int salesman)
{
    const FmcClaim *claims = fmc_territories_claims(territories, point);
    while (claims->salesman != salesman)
        claims++;
    return claims->share;
}

/* σ^κ of the decision's salesman, against the same for those who have not finished. */
static double share_by_hand(const FmcTerritories *territories, const gboolean *finished,
                            int salesman, int point)
{
    double sum = 0;
    for (int other = 0; other < territories->m; other++)
        sum += finished[other] ? 0 : pow(claim_of(territories, point, other), 2);
    return pow(claim_of(territories, point, salesman), 2) / sum;
}

static void test_weights_by_hand(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(20, 4);
    g_autoptr(Harness) harness =
        harness_new(points, "algorithm=territory salesmen=3 alpha=1.5 beta=2 kappa=2");
    harness_run(harness, 15);
    g_autoptr(FmcTerritories) territories = harness->colony->territories(harness->state);
    g_autofree double *pheromone = harness_pheromone(harness, FMC_PHEROMONE_ROUTE);
    g_autoptr(FmcTrace) trace = harness_trace(harness, 0);

    gboolean finished[3] = {FALSE};
    int landings = 0;
    for (guint step = 0; step < trace->decisions->len; step++) {
        const FmcDecision *decision = decision_at(trace, (int)step);
        double chances = 0;
        for (guint i = 0; i < decision->options->len; i++) {
            const FmcOption *option = option_at(decision, (int)i);
            chances += option->probability;
            if (option->move == FMC_MOVE_RETURN)
                continue;
            double share = share_by_hand(territories, finished, decision->tour, option->point);
            double edge =
                pow(pheromone[decision->at * 20 + option->point], 1.5) / pow(option->distance, 2);
            assert_near(option->share, share, 1e-4);
            assert_near(option->weight,
                        option->move == FMC_MOVE_JUMP ? share * share : edge * share * option->room,
                        2e-3);
            assert_near(option->probability, option->weight / decision->total_weight, 2e-3);
        }
        assert_near(chances, 1, 1e-6);
        finished[decision->tour] |= decision->chosen.move == FMC_MOVE_RETURN;
        landings += decision->chosen.move == FMC_MOVE_JUMP;
    }
    g_assert_cmpint(landings, ==, 2);
}

/* The quick draw and the table must be one rule: moves come as often as their chances say. */
static void test_draws_follow_the_chances(void)
{
    enum {
        ANTS = 1500
    };
    g_autoptr(FmcPoints) points = fixture_random_points(14, 2);
    g_autoptr(Harness) harness = harness_new(points, "algorithm=territory salesmen=3 balance=3");
    harness_run(harness, 8);
    harness_steer(harness, "ants=1500");
    int draws = 0, closed = 0, likeliest = 0;
    double expected_closed = 0, expected_likeliest = 0;
    for (int ant = 0; ant < ANTS; ant++) {
        g_autoptr(FmcTrace) trace = harness_trace(harness, ant);
        for (guint step = 0; step < trace->decisions->len; step++) {
            const FmcDecision *decision = decision_at(trace, (int)step);
            if (!decision->may_close)
                continue;
            draws++;
            closed += decision->chosen.move == FMC_MOVE_RETURN;
            expected_closed += decision->close_probability;
            likeliest += decision->chosen.point == option_at(decision, 0)->point;
            expected_likeliest += option_at(decision, 0)->probability;
        }
    }
    assert_frequency(closed, draws, expected_closed / draws);
    assert_frequency(likeliest, draws, expected_likeliest / draws);
}

static void test_only_the_winner_deposits(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(20, 5);
    g_autoptr(Harness) harness = harness_new(
        points, "algorithm=territory salesmen=2 evaporation=0.25 cluster-evaporation=0.5");
    harness_run(harness, 1);
    const FmcSolution *winner = harness->last.iteration_best;
    g_autofree double *pheromone = harness_pheromone(harness, FMC_PHEROMONE_ROUTE);
    for (FmcEdge edge = {0}; fmc_next_edge(winner, &edge);) {
        assert_near(pheromone[edge.a * 20 + edge.b], 1, 1e-6);
        pheromone[edge.a * 20 + edge.b] = pheromone[edge.b * 20 + edge.a] = 0.75;
    }
    for (int a = 0; a < 20; a++)
        for (int b = 0; b < a; b++)
            assert_near(pheromone[a * 20 + b], 0.75, 1e-6);

    /* Half of 1/2 is left, 0.4 is added, and up to 0.1 follows the neighbours. */
    g_autoptr(FmcTerritories) territories = harness->colony->territories(harness->state);
    g_autofree int *owners = fmc_solution_dup_owners(winner, harness->problem);
    for (int point = 0; point < 20; point++)
        g_assert_cmpfloat_with_epsilon(claim_of(territories, point, owners[point]), 0.7, 0.0501);
}

/* The average ant of the last iteration, summed over a few sets. */
static double average_ant(const char *changes)
{
    double sum = 0;
    for (int seed = 1; seed <= 3; seed++) {
        g_autoptr(FmcPoints) points = fixture_random_points(50, seed);
        g_autoptr(Harness) harness =
            harness_new(points, "algorithm=territory salesmen=4 %s", changes);
        harness_run(harness, 120);
        sum += harness->last.mean;
    }
    return sum;
}

static void test_both_pheromones_teach(void)
{
    double with_both = average_ant("");
    g_assert_cmpfloat(average_ant("kappa=0"), >, 1.6 * with_both);
    g_assert_cmpfloat(average_ant("alpha=0"), >, 1.15 * with_both);
}

static void test_full_polish_anneals_the_best(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(200, 1);
    g_autoptr(Harness) harness =
        harness_new(points, "algorithm=territory salesmen=5 ants=3 polish=full");
    double before = harness_run(harness, 4)->longest;
    g_assert_cmpfloat(harness_run(harness, 1)->longest, <, 0.98 * before);
    g_assert_cmpfloat(harness->last.best->longest, <, 0.98 * harness->last.iteration_best->longest);
}

static void test_largest(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(4000, 1);
    g_autoptr(Harness) harness = harness_new(points, "algorithm=territory salesmen=7 ants=2");
    assert_valid(harness_run(harness, 1), harness->problem);
}

/* Whatever a colony agrees to take, its tours are valid and never beat trying everything. */
static void test_kinds_of_problem(gconstpointer name)
{
    int taken = 0, optimal = 0;
    for (int number = 0; number < 12 * (FMC_FEATURE_ALL + 1); number++) {
        g_autoptr(FmcSettings) settings = NULL;
        g_autoptr(FmcProblem) drawn =
            fixture_small_problem(number & FMC_FEATURE_ALL, number, &settings);
        fmc_settings_unset(settings, FMC_SETTING_OBJECTIVE);
        fmc_settings_unset(settings, FMC_SETTING_MIN_POINTS);
        fmc_settings_unset(settings, FMC_SETTING_MAX_POINTS);
        fmc_settings_parse(settings, FMC_SETTING_ALGORITHM, name, NULL);
        fmc_settings_set_number(settings, FMC_SETTING_ANTS, 30);
        g_autoptr(FmcPlan) plan = fmc_plan_new(drawn->points, settings, NULL);
        g_assert_true(plan || !g_str_equal(name, "territory"));
        if (!plan)
            continue;
        gpointer colony = plan->colony->create(plan->problem, plan->settings, NULL);
        FmcIteration result;
        for (int iteration = 0; iteration < 30; iteration++)
            g_assert_true(plan->colony->iterate(colony, &result, NULL));
        assert_valid(result.best, plan->problem);
        g_autoptr(FmcSolution) optimum = fixture_brute_force(plan->problem);
        double least = fmc_solution_value(optimum, plan->problem->objective);
        double found = fmc_solution_value(result.best, plan->problem->objective);
        g_assert_cmpfloat(found, >=, least * (1 - 1e-9));
        taken++;
        optimal += found <= least * (1 + 1e-9);
        plan->colony->destroy(colony);
    }
    g_test_message("%d of %d optimal", optimal, taken);
    g_assert_cmpint(taken, >=, 20);
    g_assert_cmpint(optimal, >=, taken / 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/territory/weights-by-hand", test_weights_by_hand);
    g_test_add_func("/territory/draws", test_draws_follow_the_chances);
    g_test_add_func("/territory/deposit", test_only_the_winner_deposits);
    g_test_add_func("/territory/both-pheromones", test_both_pheromones_teach);
    g_test_add_func("/territory/full-polish", test_full_polish_anneals_the_best);
    g_test_add_func("/territory/largest", test_largest);
    for (int i = 0; i < fmc_colony_count(); i++) {
        g_autofree char *path = g_strconcat("/kinds/", fmc_colony_at(i)->name, NULL);
        if (fmc_colony_at(i)->ants)
            g_test_add_data_func(path, fmc_colony_at(i)->name, test_kinds_of_problem);
    }
    return g_test_run();
}
