#include "run/firmness.h"
#include "run/runs.h"

#include <formicary/solve.h>
#include <math.h>

static FmcSample sample_at(const FmcSnapshot *snapshot, int index)
{
    return g_array_index(snapshot->history->samples, FmcSample, index);
}

static void steer(FmcRun *run, FmcPoints *points, const char *settings)
{
    g_autoptr(FmcPlan) plan = plan_for(points, settings);
    fmc_run_steer(run, plan);
}

static void test_counts_and_history(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(20, 1);
    g_autoptr(FmcSnapshot) end = finish_run(points, "algorithm=jump ants=7 iterations=25");
    g_assert_true(end->finished);
    g_assert_cmpint(end->iteration, ==, 25);
    g_assert_cmpint(end->solutions, ==, 175);
    g_assert_cmpuint(end->history->samples->len, ==, 25);
    g_assert_cmpuint(end->history->marks->len, ==, 0);
    g_assert_null(end->pheromone[FMC_PHEROMONE_ROUTE]);
    g_assert_null(end->firmness);

    double best = INFINITY;
    for (int i = 0; i < 25; i++) {
        FmcSample sample = sample_at(end, i);
        best = MIN(best, sample.iteration_best);
        g_assert_cmpint(sample.iteration, ==, i + 1);
        g_assert_cmpfloat_with_epsilon(sample.best, best, 1e-9);
        g_assert_cmpfloat(sample.mean, >=, sample.iteration_best - 1e-3);
        g_assert_true(isnan(sample.entropy));
    }
    g_assert_cmpfloat_with_epsilon(end->best->longest, best, 1e-9);
}

static void test_watching_changes_nothing(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(14, 2);
    for (int i = 0; i < fmc_colony_count(); i++) {
        const FmcColonyClass *colony = fmc_colony_at(i);
        g_autofree char *settings = g_strdup_printf("algorithm=%s iterations=8", colony->name);
        g_autoptr(FmcSnapshot) plain = finish_run(points, settings);
        g_autoptr(FmcPlan) plan = plan_for(points, settings);
        g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
        fmc_run_want(run, FMC_DETAIL_PHEROMONE | FMC_DETAIL_ENTROPY | FMC_DETAIL_FIRMNESS);
        while (!fmc_run_is_finished(run)) {
            g_autoptr(FmcTrace) trace = fmc_run_trace(run, &(FmcTraceRequest){0});
            g_assert_cmpint(trace != NULL, ==, colony->trace != NULL);
            fmc_snapshot_unref(fmc_run_snapshot(run));
            fmc_run_iterate(run);
        }
        g_autoptr(FmcSnapshot) watched = fmc_run_snapshot(run);
        g_assert_true(same_tours(watched->best, plain->best));
        g_assert_cmpint(watched->pheromone[FMC_PHEROMONE_ROUTE] != NULL, ==,
                        colony->pheromone != NULL);
        g_assert_cmpint(!isnan(sample_at(watched, 0).entropy), ==, colony->entropy != NULL);
    }
}

static void test_steering_leaves_a_mark(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(20, 3);
    g_autoptr(FmcPlan) plan = plan_for(points, "algorithm=jump ants=5 iterations=4");
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    fmc_run_finish(run, NULL, NULL);
    steer(run, points, "algorithm=jump ants=9 iterations=6");
    fmc_run_finish(run, NULL, NULL);

    g_autoptr(FmcSnapshot) end = fmc_run_snapshot(run);
    g_assert_cmpint(end->solutions, ==, 4 * 5 + 2 * 9);
    g_assert_cmpuint(end->history->marks->len, ==, 1);
    FmcMark mark = g_array_index(end->history->marks, FmcMark, 0);
    g_assert_cmpint(mark.iteration, ==, 4);
    g_assert_cmpint(mark.setting, ==, FMC_SETTING_ANTS);
    g_assert_cmpfloat(mark.value, ==, 9);
}

static void test_steering_before_the_start(void)
{
    const char *wanted = "algorithm=acs beta=5 evaporation=0.4 iterations=10";
    g_autoptr(FmcPoints) points = fixture_random_points(20, 4);
    g_autoptr(FmcPlan) plan = plan_for(points, "algorithm=acs");
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    fmc_trace_unref(fmc_run_trace(run, &(FmcTraceRequest){0}));
    steer(run, points, wanted);
    fmc_run_finish(run, NULL, NULL);

    g_autoptr(FmcSnapshot) steered = fmc_run_snapshot(run);
    g_autoptr(FmcSnapshot) direct = finish_run(points, wanted);
    g_assert_true(same_tours(steered->best, direct->best));
    g_assert_cmpuint(steered->history->marks->len, ==, 0);
}

static void test_deadline_waits_for_a_solution(void)
{
    for (int i = 0; i < fmc_colony_count(); i++) {
        const FmcColonyClass *colony = fmc_colony_at(i);
        g_autoptr(FmcPoints) points = fixture_random_points(MIN(colony->max_n - 2, 300), 5);
        g_autofree char *settings = g_strdup_printf("algorithm=%s time=0.001", colony->name);
        g_autoptr(FmcSnapshot) end = finish_run(points, settings);
        g_assert_true(end->finished);
        g_assert_true(fmc_solution_check(end->best, end->problem, NULL));
    }
}

static void test_optimum_ends_the_run(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(9, 6);
    g_autoptr(FmcSnapshot) end = finish_run(points, "algorithm=exact iterations=50");
    g_assert_cmpint(end->iteration, ==, 1);
    g_assert_true(end->bound_is_optimum);
    g_assert_cmpfloat(end->lower_bound, ==, end->best->longest);
}

static void test_resume_ignores_what_does_not_fit(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(12, 7);
    g_autoptr(FmcSnapshot) saved = finish_run(points, "algorithm=jump salesmen=2 iterations=3");
    const char *const others[] = {"algorithm=jump salesmen=3", "algorithm=as salesmen=2"};
    for (gsize i = 0; i < G_N_ELEMENTS(others); i++) {
        g_autoptr(FmcPlan) plan = plan_for(points, others[i]);
        g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
        fmc_run_resume(run, saved);
        g_autoptr(FmcSnapshot) start = fmc_run_snapshot(run);
        g_assert_null(start->best);
        g_assert_cmpint(start->iteration, ==, 0);
    }
}

static void test_firmness_by_hand(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(7, 8);
    g_autoptr(FmcProblem) problem = fixture_problem(points, "salesmen=3");
    const int order[] = {0, 1, 2, 3, 4, 5, 6};
    g_autoptr(FmcSolution) present = fmc_solution_new(problem, order, (int[]){0, 3, 6, 7}, FALSE);
    g_autoptr(FmcSolution) other = fmc_solution_new(problem, order, (int[]){0, 2, 6, 7}, FALSE);
    FmcRecentAnts recent = {0};
    g_assert_null(fmc_firmness(&recent, present, problem));

    /* One ant of two moves point 2 over: it loses both neighbours, and they each lose one. */
    fmc_recent_ants_add(&recent, present);
    fmc_recent_ants_add(&recent, other);
    g_autofree float *disputed = fmc_firmness(&recent, present, problem);
    const float expected[] = {0.75F, 0.75F, 0.5F, 1, 1, 1, 1};
    g_assert_cmpmem(disputed, sizeof expected, expected, sizeof expected);

    for (int i = 0; i < FMC_RECENT_ANTS; i++)
        fmc_recent_ants_add(&recent, present);
    g_autofree float *settled = fmc_firmness(&recent, present, problem);
    g_assert_cmpfloat(settled[2], ==, 1);
    fmc_recent_ants_clear(&recent);
}

static void test_public_solve(void)
{
    const char *text = "algorithm=picket ants=10 iterations=5 seed=4";
    g_autoptr(FmcPoints) points = fixture_random_points(15, 9);
    g_autoptr(FmcSettings) settings = fixture_settings("%s", text);
    g_autoptr(FmcSnapshot) expected = finish_run(points, text);
    g_autoptr(FmcSolution) solution = fmc_solve(points, settings, NULL, NULL);
    g_assert_true(same_tours(solution, expected->best));

    g_autoptr(GError) error = NULL;
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_assert_null(fmc_solve(points, NULL, cancellable, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    g_clear_error(&error);

    fmc_settings_set_number(settings, FMC_SETTING_ITERATIONS, 0);
    g_assert_null(fmc_solve(points, settings, NULL, &error));
    g_assert_error(error, FMC_ERROR, FMC_ERROR_SETTING);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/run/counts-and-history", test_counts_and_history);
    g_test_add_func("/run/watching-changes-nothing", test_watching_changes_nothing);
    g_test_add_func("/run/steering-leaves-a-mark", test_steering_leaves_a_mark);
    g_test_add_func("/run/steering-before-the-start", test_steering_before_the_start);
    g_test_add_func("/run/deadline-waits-for-a-solution", test_deadline_waits_for_a_solution);
    g_test_add_func("/run/optimum-ends-the-run", test_optimum_ends_the_run);
    g_test_add_func("/run/resume-ignores-what-does-not-fit", test_resume_ignores_what_does_not_fit);
    g_test_add_func("/run/firmness-by-hand", test_firmness_by_hand);
    g_test_add_func("/run/public-solve", test_public_solve);
    return g_test_run();
}
