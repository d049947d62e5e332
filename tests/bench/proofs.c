/* How soon the exact colony has its proof, and how near the bound of a result comes to it. */
#include "bench/cases.h"

#include "model/generate.h"
#include "run/reference.h"
#include "run/runner.h"

typedef struct {
    int count, proven;
    double shares, least_share, most_seconds;
} Tally;

static void count_in(Tally *tally, const FmcSnapshot *result, double seconds)
{
    double share = 100 * result->lower_bound / result->best->longest;
    tally->least_share = tally->count++ == 0 ? share : MIN(tally->least_share, share);
    tally->shares += share;
    tally->proven += fmc_snapshot_is_optimal(result);
    tally->most_seconds = MAX(tally->most_seconds, seconds);
}

/* Generated sets of three shapes, each with 3, 5 and 8 salesmen. With `after`, the time is that of
 * the bound which follows the run. */
static void tally_sets(const Bench *bench, int n, const char *depot, const char *colony,
                       gboolean after)
{
    const FmcShape shapes[] = {FMC_SHAPE_NORMAL, FMC_SHAPE_UNIFORM, FMC_SHAPE_BLOBS};
    const int salesmen[] = {3, 5, 8};
    Tally tally = {0};
    for (int i = 0; i < 9 * bench->seeds; i++) {
        g_autoptr(FmcPoints) points = fmc_points_generate(shapes[i % 3], n, 1 + i / 3);
        g_autofree char *settings =
            g_strdup_printf("%s salesmen=%d depot=%s", colony, salesmen[i / 3 % 3], depot);
        g_autoptr(FmcPlan) plan = bench_plan(points, settings, 1);
        g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
        g_autoptr(FmcSnapshot) result = bench_finish(run);
        gint64 start = g_get_monotonic_time();
        if (after)
            fmc_reference_add_to(result, plan, NULL);
        count_in(&tally, result, after ? bench_seconds_since(start) : result->seconds);
    }
    printf("| %d | %s | %d of %d | %.1f%% | %.1f%% | %.2f s |\n", n, depot, tally.proven,
           tally.count, tally.shares / tally.count, tally.least_share, tally.most_seconds);
}

#define TALLY_COLUMNS "Points | Depot | Proven | Mean bound | Least bound | Longest time"

void bench_proofs(Bench *bench)
{
    g_autoptr(GPtrArray) cases = bench_cases(bench, BENCH_OPTIMA);
    bench_table("exact on the known optima", "Case | Optimum | Found | Proven | Time");
    for (guint i = 0; i < cases->len; i++) {
        const BenchCase *row = cases->pdata[i];
        g_autofree char *settings = g_strdup_printf("%s algorithm=exact time=10", row->settings);
        const FmcSnapshot *result = bench_solve_once(bench, row->file, settings, 1);
        printf("| %s | %.3f | %.3f | %s | %.3f s |\n", row->label, row->reference,
               result->best->longest, fmc_snapshot_is_optimal(result) ? "yes" : "no",
               result->seconds);
    }
}

void bench_reach(Bench *bench)
{
    const int sizes[] = {60, 80, 100, 200};
    bench_table("exact on generated sets, for at most 40 iterations", TALLY_COLUMNS);
    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
        tally_sets(bench, sizes[i], "none", "algorithm=exact iterations=40", FALSE);
        tally_sets(bench, sizes[i], "1", "algorithm=exact iterations=40", FALSE);
    }
}

void bench_bounds(Bench *bench)
{
    bench_table("The bound after 30 iterations of hybrid, as a share of the result", TALLY_COLUMNS);
    tally_sets(bench, 100, "none", "algorithm=hybrid iterations=30", TRUE);
    tally_sets(bench, 100, "1", "algorithm=hybrid iterations=30", TRUE);
}

static void keep_the_last(FmcSnapshot *snapshot, gpointer data)
{
    FmcSnapshot **last = data;
    if (snapshot->finished && !*last)
        *last = fmc_snapshot_ref(snapshot);
}

static gint64 iterations_beside_the_search(FmcPlan *plan)
{
    g_autoptr(FmcSnapshot) last = NULL;
    g_autoptr(FmcRunner) runner = fmc_runner_new(plan, NULL, keep_the_last, &last);
    fmc_runner_want(runner, 0);
    fmc_runner_play(runner);
    while (!last)
        g_main_context_iteration(NULL, TRUE);
    return last->iteration;
}

/* No proof of so many points ends within the run, so the search is there throughout. The two kinds
 * of run take turns, as a machine's speed drifts. */
void bench_beside(Bench *bench)
{
    const char *const colonies[] = {"territory", "hybrid"};
    g_autoptr(FmcPoints) points = fmc_points_generate(FMC_SHAPE_UNIFORM, 200, 1);
    bench_table("Iterations in 2 s on 200 points",
                "Colony | Alone | With snapshots, and the reference search beside it");
    for (gsize i = 0; i < G_N_ELEMENTS(colonies); i++) {
        g_autofree char *settings = g_strdup_printf("algorithm=%s time=2", colonies[i]);
        double alone = 0;
        double beside = 0;
        for (int seed = 1; seed <= bench->seeds; seed++) {
            g_autoptr(FmcPlan) plan = bench_plan(points, settings, seed);
            g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
            g_autoptr(FmcSnapshot) result = bench_finish(run);
            alone += (double)result->iteration;
            beside += (double)iterations_beside_the_search(plan);
        }
        printf("| %s | %.0f | %.0f |\n", colonies[i], alone / bench->seeds, beside / bench->seeds);
    }
}
