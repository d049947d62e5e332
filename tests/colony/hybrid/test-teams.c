/* How the teams work together, through all the stages. */
#include "colony/draw.h"
#include "colony/hybrid/state.h"
#include "model/generate.h"

static const FmcHybrid *state_of(const Harness *trial)
{
    return trial->state;
}

static int teams_for(const char *settings)
{
    g_autoptr(FmcPoints) points = fixture_random_points(10, 1);
    g_autoptr(Harness) trial = harness_new(points, "algorithm=hybrid %s", settings);
    return state_of(trial)->shared.team_count;
}

static void test_number_of_teams(void)
{
    g_assert_cmpint(teams_for("teams=5 threads=1 iterations=9"), ==, 5);
    g_assert_cmpint(teams_for("threads=16 iterations=9 time=1"), ==, 2);
    g_assert_cmpint(teams_for("time=1"), ==, (int)g_get_num_processors());
    g_assert_cmpint(teams_for("threads=1 time=1"), ==, 1);
    g_assert_cmpint(teams_for("threads=1"), ==, 2);
}

/* On any kind of problem, with any number of teams. */
static void test_threads_change_nothing_in_any_stage(void)
{
    guint stages_seen = 0;
    for (int seed = 0; seed < 12; seed++) {
        FmcRandom first = fmc_random_new(seed, 4);
        FmcRandom second = first;
        g_autofree char *serial = g_strdup_printf("teams=%d threads=1", 1 + seed % 3);
        g_autofree char *parallel = g_strdup_printf("teams=%d threads=3", 1 + seed % 3);
        g_autoptr(Harness) one = draw_hybrid(&first, 120, serial);
        g_autoptr(Harness) many = draw_hybrid(&second, 120, parallel);
        while (state_of(one)->cycle < 2) {
            stages_seen |= 1U << state_of(one)->stage;
            harness_run(one, 1);
            harness_run(many, 1);
            g_assert_true(same_tours(one->last.iteration_best, many->last.iteration_best));
        }
    }
    g_assert_cmpuint(stages_seen, ==, (2U << FMC_STAGE_SETTLE) - 1);
}

static void run_to_stage(Harness *trial, FmcHybridStage stage)
{
    while (state_of(trial)->stage != stage)
        harness_run(trial, 1);
}

static void test_breeding_beats_every_team(void)
{
    g_autoptr(FmcPoints) points = fmc_points_generate(FMC_SHAPE_BLOBS, 1000, 1);
    g_autoptr(Harness) trial = harness_new(points, "algorithm=hybrid salesmen=1 teams=3");
    run_to_stage(trial, FMC_STAGE_POPULATE);
    double annealed = trial->last.best->longest;
    run_to_stage(trial, FMC_STAGE_SETTLE);
    g_assert_cmpfloat(trial->last.best->longest, <, 0.998 * annealed);
}

static void test_stopped_in_any_stage(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(60, 1);
    for (FmcHybridStage stage = 0; stage <= FMC_STAGE_SETTLE; stage++) {
        g_autoptr(Harness) trial = harness_new(points, "algorithm=hybrid salesmen=2 teams=2");
        run_to_stage(trial, stage);
        g_assert_false(
            trial->colony->iterate(trial->state, &trial->last, &(FmcStop){.deadline = 1}));
        assert_valid(trial->last.best, trial->problem);
    }
}

static void test_joint_teams_keep_the_same_tours(void)
{
    const int n = 20001;
    g_autoptr(FmcPoints) points = fixture_random_points(n, 1);
    g_autoptr(Harness) trial = harness_new(points, "algorithm=hybrid salesmen=5 depot=1 teams=3");
    double polished = harness_run(trial, 3)->total;
    g_assert_cmpfloat(harness_run(trial, 4)->total, <, 0.995 * polished);

    const FmcHybrid *colony = state_of(trial);
    g_assert_true(colony->shared.jointly);
    g_autoptr(FmcSolution) first = fmc_routes_to_solution(&colony->teams[0].search.routes, NULL);
    for (int i = 1; i < 3; i++) {
        g_autoptr(FmcSolution) other =
            fmc_routes_to_solution(&colony->teams[i].search.routes, NULL);
        g_assert_true(same_tours(first, other));
    }
}

static void test_goes_on_from_given_tours(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(400, 1);
    const char *settings = "algorithm=hybrid salesmen=4 depot=1 teams=2";
    g_autoptr(Harness) earlier = harness_new(points, "%s seed=2", settings);
    const FmcSolution *given = harness_run(earlier, 40);
    g_autoptr(Harness) fresh = harness_new(points, "%s", settings);
    g_autoptr(Harness) handed = harness_new(points, "%s", settings);
    handed->colony->start_from(handed->state, given, NULL);
    g_assert_cmpfloat(harness_run(handed, 1)->longest, <=, given->longest);
    harness_run(fresh, 1);
    /* The ants themselves work on the given tours. */
    g_assert_cmpfloat(handed->last.iteration_best->longest, <, 1.005 * given->longest);
    g_assert_cmpfloat(fresh->last.iteration_best->longest, >, 1.01 * given->longest);
}

/* Clumps without a depot, whose best split ants alone seldom find. */
static void test_finds_the_best_split_of_clumps(void)
{
    for (int seed = 1; seed <= 6; seed++) {
        g_autoptr(FmcPoints) points = fmc_points_generate(FMC_SHAPE_BLOBS, 30, seed);
        g_autoptr(Harness) trial =
            harness_new(points, "algorithm=hybrid teams=2 salesmen=%d", 2 + seed);
        g_autoptr(FmcProof) proof = fmc_proof_new(trial->problem, harness_run(trial, 1), 0);
        fmc_proof_advance(proof, G_MAXINT64, NULL);
        assert_near(harness_run(trial, 60)->longest, fmc_proof_best(proof)->longest, 1e-9);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hybrid/teams/number", test_number_of_teams);
    g_test_add_func("/hybrid/teams/repeatable", test_threads_change_nothing_in_any_stage);
    g_test_add_func("/hybrid/teams/breeding", test_breeding_beats_every_team);
    g_test_add_func("/hybrid/teams/stopped", test_stopped_in_any_stage);
    g_test_add_func("/hybrid/teams/joint", test_joint_teams_keep_the_same_tours);
    g_test_add_func("/hybrid/teams/start-from", test_goes_on_from_given_tours);
    g_test_add_func("/hybrid/teams/clumps", test_finds_the_best_split_of_clumps);
    return g_test_run();
}
