/* Branch and bound against the subset programme. `-m thorough` tries fifty times as many cases. */
#include "colony/cases.h"
#include "model/generate.h"
#include "proof/obstacle.h"
#include "proof/proof.h"
#include "proof/subsets.h"
#include "support/small-problems.h"

static int cases(int count)
{
    return g_test_thorough() ? 50 * count : count;
}

/* Poor but valid: the points in the order of their numbers, and the first tours filled first. */
static FmcSolution *tours_in_order(const FmcProblem *problem)
{
    g_autofree int *stops = g_new0(int, fmc_problem_stops(problem));
    g_autofree int *starts = g_new0(int, problem->m + 1);
    int spare = fmc_problem_visits(problem) - problem->m * problem->min_points;
    for (int k = 0, count = 0, point = 0; k < problem->m; starts[++k] = count) {
        if (fmc_problem_has_depots(problem))
            stops[count++] = fmc_problem_depot_of(problem, k);
        int extra = MIN(spare, problem->max_points[k] - problem->min_points);
        spare -= extra;
        for (int left = problem->min_points + extra; left > 0; point++) {
            if (!fmc_problem_is_depot(problem, point)) {
                stops[count++] = point;
                left--;
            }
        }
    }
    return fmc_solution_new(problem, stops, starts, FALSE);
}

/* Searches to the end in slices of this much work, none of which may leave anything untrue.
 * Returns whether the bound met the tours. */
static gboolean check_proof(const FmcProblem *problem, gint64 slice)
{
    g_autoptr(FmcSolution) optimum = fmc_solve_by_subsets(problem, NULL);
    g_autoptr(FmcSolution) start = tours_in_order(problem);
    g_autoptr(FmcProof) proof = fmc_proof_new(problem, start, 0);
    while (!fmc_proof_is_over(proof)) {
        double before = fmc_proof_bound(proof);
        fmc_proof_advance(proof, slice, NULL);
        g_assert_cmpfloat(fmc_proof_bound(proof), >=, before);
        g_assert_cmpfloat(fmc_proof_bound(proof), <=, optimum->longest);
    }
    assert_valid(fmc_proof_best(proof), problem);
    return fmc_proof_best(proof)->longest <= fmc_proof_bound(proof) * (1 + 2e-10);
}

static void test_proves_what_subsets_find(void)
{
    const char *const kinds[] = {"", "", "ends=open", "work=0.25", "ends=open work=2"};
    for (int number = 0; number < cases(900); number++) {
        FmcRandom random = fmc_random_new(number, 2);
        int n = 2 + fmc_random_below(&random, number % 30 == 0 ? 15 : 11);
        Shape shape = number % SHAPE_COUNT;
        g_autoptr(FmcPoints) points = fixture_shaped_points(shape, n, &random);
        int m = 1 + fmc_random_below(&random, MIN(n - 1, 6));
        gboolean depot = fmc_random_below(&random, 2);
        g_autofree char *settings =
            g_strdup_printf("salesmen=%d depot=%s %s", m, depot ? "2" : "none",
                            kinds[fmc_random_below(&random, G_N_ELEMENTS(kinds))]);
        g_autoptr(FmcProblem) problem = fixture_problem(points, settings);
        if (g_test_verbose())
            g_test_message("case %d, %d points: %s", number, n, settings);
        gboolean proven = check_proof(problem, number % 3 == 0 ? 1 : 100000);
        if (!proven && (m == 1 || (shape != SHAPE_ROUNDED && shape != SHAPE_WILD_MATRIX)))
            g_error("case %d, %d points, %s: not proven", number, n, settings);
    }
}

static void test_proves_generated_shapes(void)
{
    for (int number = 0; number < cases(60); number++) {
        g_autoptr(FmcPoints) points =
            fmc_points_generate(number % FMC_SHAPE_COUNT, 13 + number % 3, number);
        g_autofree char *settings =
            g_strdup_printf("salesmen=%d depot=%s", 1 + number % 4, number % 7 < 3 ? "1" : "none");
        g_autoptr(FmcProblem) problem = fixture_problem(points, settings);
        g_assert_true(check_proof(problem, 5000));
    }
}

static void test_bounds_every_kind(void)
{
    int proven = 0;
    int unproven = 0;
    for (FmcFeatures features = 0; features <= FMC_FEATURE_ALL; features++) {
        for (int seed = 0; seed < cases(60); seed++) {
            g_autoptr(FmcProblem) problem = fixture_small_problem(features, seed, NULL);
            if (fmc_proof_takes(problem))
                ++*(check_proof(problem, 300) ? &proven : &unproven);
        }
    }
    g_assert_cmpint(proven, >, 200);
    g_assert_cmpint(unproven, >, 200);
}

static void test_stop(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(FMC_PROOF_MOST_POINTS, 1);
    g_autoptr(FmcProblem) problem = fixture_problem(points, "salesmen=3");
    g_autoptr(FmcSolution) start = tours_in_order(problem);
    g_autoptr(FmcProof) proof = fmc_proof_new(problem, start, 0);
    fmc_proof_advance(proof, G_MAXINT64, &(FmcStop){.deadline = g_get_monotonic_time() + 50000});
    g_assert_false(fmc_proof_is_over(proof));
    assert_valid(fmc_proof_best(proof), problem);
    g_assert_cmpfloat(fmc_proof_bound(proof), <, fmc_proof_best(proof)->longest);
}

static void test_obstacles(void)
{
    const struct {
        Shape shape;
        int n;
        const char *settings, *words;
    } rows[] = {
        {SHAPE_UNIFORM, 30, "salesmen=3", NULL},
        {SHAPE_COLLINEAR, 30, "salesmen=3 depot=1 ends=open work=1", NULL},
        {SHAPE_UNIFORM, 30, "salesmen=3 max-points=28", NULL},
        {SHAPE_UNIFORM, 30, "salesmen=1 objective=total min-points=5", NULL},
        {SHAPE_WILD_MATRIX, 30, "salesmen=1", NULL},
        {SHAPE_WILD_MATRIX, 16, "salesmen=3 objective=norm max-points=6", NULL},
        {SHAPE_UNIFORM, 201, "salesmen=3", "at most 200"},
        {SHAPE_UNIFORM, 17, "salesmen=3 objective=total", "only the longest tour"},
        {SHAPE_UNIFORM, 30, "salesmen=3 max-points=27", "limits"},
        {SHAPE_UNIFORM, 30, "salesmen=3 min-points=2", "limits"},
        {SHAPE_UNIFORM, 30, "salesmen=2 depots=1,2", "stay at"},
        {SHAPE_WILD_MATRIX, 30, "salesmen=3", "These distances break the triangle"},
        {SHAPE_ROUNDED, 30, "salesmen=3", "--distance real"},
        {SHAPE_ROUNDED, 30, "salesmen=3 distance=real", NULL},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        FmcRandom random = fmc_random_new(1, 0);
        g_autoptr(FmcPoints) points = fixture_shaped_points(rows[i].shape, rows[i].n, &random);
        g_autoptr(FmcProblem) problem = fixture_problem(points, rows[i].settings);
        const char *obstacle = fmc_proof_obstacle(problem);
        if (!rows[i].words)
            g_assert_cmpstr(obstacle, ==, NULL);
        else
            g_assert_true(obstacle && strstr(obstacle, rows[i].words));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/proof/proves-what-subsets-find", test_proves_what_subsets_find);
    g_test_add_func("/proof/proves-generated-shapes", test_proves_generated_shapes);
    g_test_add_func("/proof/bounds-every-kind", test_bounds_every_kind);
    g_test_add_func("/proof/stop", test_stop);
    g_test_add_func("/proof/obstacles", test_obstacles);
    return g_test_run();
}
