#include "bench/bench.h"

#include "formats/read.h"
#include "support/fixtures.h"

#include <math.h>

void bench_fail(const GError *error)
{
    g_printerr("%s\n", error->message);
    exit(1);
}

FmcPoints *bench_read(const Bench *bench, const char *file)
{
    g_autoptr(GFile) path = g_file_new_build_filename(bench->folder, file, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcReading) reading = fmc_read_file(path, NULL, NULL, &error);
    if (!reading)
        bench_fail(error);
    return fmc_points_ref(reading->points);
}

FmcPlan *bench_plan(FmcPoints *points, const char *settings, int seed)
{
    g_autoptr(FmcSettings) parsed = fixture_settings("threads=2 %s seed=%d", settings, seed);
    g_autoptr(GError) error = NULL;
    FmcPlan *plan = fmc_plan_new(points, parsed, &error);
    if (!plan)
        bench_fail(error);
    return plan;
}

FmcSnapshot *bench_finish(FmcRun *run)
{
    fmc_run_finish(run, NULL, NULL);
    FmcSnapshot *snapshot = fmc_run_snapshot(run);
    g_autoptr(GError) error = NULL;
    if (!fmc_solution_check(snapshot->best, snapshot->problem, &error))
        bench_fail(error);
    return snapshot;
}

const FmcSnapshot *bench_solve_once(Bench *bench, const char *file, const char *settings, int seed)
{
    g_autofree char *key = g_strdup_printf("%s %s %d", file, settings, seed);
    FmcSnapshot *result = g_hash_table_lookup(bench->results, key);
    if (result)
        return result;

    g_autoptr(FmcPoints) points = bench_read(bench, file);
    g_autoptr(FmcPlan) plan = bench_plan(points, settings, seed);
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    result = bench_finish(run);
    g_hash_table_insert(bench->results, g_steal_pointer(&key), result);
    return result;
}

BenchSpread bench_solve(Bench *bench, const char *file, const char *settings, int seeds,
                        gboolean longest)
{
    BenchSpread spread = {0, INFINITY, -INFINITY};
    for (int seed = 1; seed <= seeds; seed++) {
        const FmcSnapshot *run = bench_solve_once(bench, file, settings, seed);
        double value = fmc_solution_value(run->best, longest ? FMC_OBJECTIVE_LONGEST
                                                             : run->problem->objective);
        spread.mean += value / seeds;
        spread.least = MIN(spread.least, value);
        spread.most = MAX(spread.most, value);
    }
    return spread;
}

double bench_excess(double value, double reference)
{
    return 100 * (value / reference - 1);
}

double bench_seconds_since(gint64 start)
{
    return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
}

void bench_table(const char *title, const char *columns)
{
    printf("\n### %s\n\n| %s |\n|---|", title, columns);
    for (const char *bar = strchr(columns, '|'); bar; bar = strchr(bar + 1, '|'))
        printf("---|");
    printf("\n");
}
