/* The reference beside a run, and the exact colony, which shares its search. */
#include "run/reference.h"
#include "run/runner.h"
#include "run/runs.h"

static void keep_snapshot(FmcSnapshot *snapshot, gpointer data)
{
    FmcSnapshot **latest = data;
    g_clear_pointer(latest, fmc_snapshot_unref);
    *latest = fmc_snapshot_ref(snapshot);
}

static void test_runner_delivers_the_optimum(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(24, 1);
    g_autoptr(FmcSnapshot) exact = finish_run(points, "algorithm=exact");
    g_autoptr(FmcPlan) plan = plan_for(points, "algorithm=jump ants=1");
    g_autoptr(FmcSnapshot) latest = NULL;
    g_autoptr(FmcRunner) runner = fmc_runner_new(plan, NULL, keep_snapshot, &latest);
    fmc_runner_step(runner);
    while (!latest || !latest->bound_is_optimum || !latest->best)
        g_main_context_iteration(NULL, TRUE);
    g_assert_true(fmc_solution_check(latest->reference, plan->problem, NULL));
    g_assert_cmpfloat(latest->reference->longest, ==, latest->lower_bound);
    g_assert_cmpfloat_with_epsilon(latest->lower_bound, exact->best->longest, 1e-9);
    g_assert_false(fmc_snapshot_is_optimal(latest));
}

static void test_only_where_it_adds_something(void)
{
    const struct {
        const char *settings;
        int n;
        gboolean has_tours;
    } rows[] = {
        {"algorithm=hybrid", 30, TRUE},
        {"algorithm=hybrid", 201, FALSE},
        {"algorithm=acs", 201, TRUE},
        {"algorithm=exact", 30, FALSE},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autoptr(FmcPoints) points = fixture_random_points(rows[i].n, 1);
        g_autoptr(FmcPlan) plan = plan_for(points, rows[i].settings);
        g_autoptr(FmcReference) reference = fmc_reference_new(plan, NULL);
        fmc_reference_advance(reference, 1, NULL);
        const FmcFindings *findings = fmc_reference_findings(reference);
        g_assert_cmpfloat(findings->lower_bound, >, 0);
        g_assert_cmpint(findings->best != NULL, ==, rows[i].has_tours);
        g_assert_true(!findings->best || fmc_solution_check(findings->best, plan->problem, NULL));
    }
}

static void test_is_never_worse_than_the_run(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(30, 1);
    g_autoptr(FmcSnapshot) poor = finish_run(points, "algorithm=jump iterations=1");
    g_autoptr(FmcSnapshot) good = finish_run(points, "algorithm=hybrid iterations=1");
    fmc_findings_add_to(&(FmcFindings){poor->best, 1}, good);
    g_assert_true(good->reference == good->best && !good->bound_is_optimum);
    fmc_findings_add_to(&(FmcFindings){good->best, 1}, poor);
    g_assert_true(poor->reference == good->best);
}

static void test_cancelled_claims_nothing(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(100, 1);
    g_autoptr(FmcPlan) plan = plan_for(points, "algorithm=jump");
    g_autoptr(FmcSnapshot) result = finish_run(points, "algorithm=jump iterations=1");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    fmc_reference_add_to(result, plan, cancellable);
    g_assert_false(result->bound_is_optimum);
    /* No search was made, so the run's own tours must not pass for the best known. */
    g_assert_null(result->reference);
}

/* Two far groups of 16 points, so that the subset programme can solve each. */
static void test_exact_equals_subsets_on_halves(void)
{
    for (int seed = 1; seed <= 4; seed++) {
        g_autoptr(FmcPoints) both = fmc_points_new(32, FMC_METRIC_EUCLIDEAN);
        double longest[2][4];
        for (int half = 0; half < 2; half++) {
            g_autoptr(FmcPoints) points = fixture_random_points(16, 2 * seed + half);
            for (int i = 0; i < 16; i++)
                both->xy[2 * i + half] = (FmcXY){points->xy[i].x + 1000 * half, points->xy[i].y};
            for (int m = 1; m <= 3; m++) {
                g_autofree char *settings = g_strdup_printf("algorithm=exact salesmen=%d", m);
                g_autoptr(FmcSnapshot) part = finish_run(points, settings);
                longest[half][m] = part->best->longest;
            }
        }
        double optimum = G_MAXDOUBLE;
        for (int m = 1; m <= 3; m++)
            optimum = MIN(optimum, MAX(longest[0][m], longest[1][4 - m]));
        g_autoptr(FmcSnapshot) whole = finish_run(both, "algorithm=exact salesmen=4");
        g_assert_true(whole->bound_is_optimum);
        g_assert_cmpfloat_with_epsilon(whole->best->longest, optimum, 1e-9);
    }
}

static void test_exact_ends_where_it_cannot_prove(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(17, 1);
    g_autoptr(FmcSnapshot) end = finish_run(points, "algorithm=exact objective=norm");
    g_assert_true(end->finished);
    g_assert_false(end->bound_is_optimum || fmc_snapshot_is_optimal(end));
    g_assert_cmpfloat(end->lower_bound, >, 0.5 * end->best->norm);
}

static void test_exact_repeats_itself(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(120, 1);
    g_autoptr(FmcSnapshot) first = finish_run(points, "algorithm=exact iterations=3");
    g_autoptr(FmcSnapshot) again = finish_run(points, "algorithm=exact iterations=3 threads=3");
    g_assert_true(same_tours(first->best, again->best));
    g_assert_cmpfloat(first->lower_bound, ==, again->lower_bound);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reference/runner-delivers-the-optimum", test_runner_delivers_the_optimum);
    g_test_add_func("/reference/only-where-it-adds-something", test_only_where_it_adds_something);
    g_test_add_func("/reference/never-worse-than-the-run", test_is_never_worse_than_the_run);
    g_test_add_func("/reference/cancelled-claims-nothing", test_cancelled_claims_nothing);
    g_test_add_func("/exact/equals-subsets-on-halves", test_exact_equals_subsets_on_halves);
    g_test_add_func("/exact/ends-where-it-cannot-prove", test_exact_ends_where_it_cannot_prove);
    g_test_add_func("/exact/repeats-itself", test_exact_repeats_itself);
    return g_test_run();
}
