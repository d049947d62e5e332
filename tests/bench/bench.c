#include "bench/bench.h"

#include "formats/read.h"
#include "support/fixtures.h"

#include <math.h>

typedef struct {
    double value, longest;
} Result;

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

static Result solve_once(Bench *bench, const char *file, const char *settings, int seed)
{
    g_autofree char *key = g_strdup_printf("%s %s %d", file, settings, seed);
    const Result *known = g_hash_table_lookup(bench->results, key);
    if (known)
        return *known;

    g_autoptr(FmcPoints) points = bench_read(bench, file);
    g_autoptr(FmcPlan) plan = bench_plan(points, settings, seed);
    g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
    g_autoptr(FmcSnapshot) snapshot = bench_finish(run);
    Result result = {fmc_solution_value(snapshot->best, plan->problem->objective),
                     snapshot->best->longest};
    g_hash_table_insert(bench->results, g_steal_pointer(&key), g_memdup2(&result, sizeof result));
    return result;
}

BenchSpread bench_solve(Bench *bench, const char *file, const char *settings, int seeds,
                        gboolean longest)
{
    BenchSpread spread = {0, INFINITY, -INFINITY};
    for (int seed = 1; seed <= seeds; seed++) {
        Result result = solve_once(bench, file, settings, seed);
        double value = longest ? result.longest : result.value;
        spread.mean += value / seeds;
        spread.least = MIN(spread.least, value);
        spread.most = MAX(spread.most, value);
    }
    return spread;
}

static void case_clear(gpointer data)
{
    BenchCase *row = data;
    g_free(row->group);
    g_free(row->file);
    g_free(row->settings);
}

GArray *bench_cases(const Bench *bench)
{
    enum {
        GROUP,
        FILE_NAME,
        M,
        DEPOT,
        OBJECTIVE,
        MAX_POINTS,
        SECONDS,
        REFERENCE
    };
    g_autofree char *path = g_build_filename(bench->folder, "cases.tsv", NULL);
    g_autofree char *text = NULL;
    g_autoptr(GError) error = NULL;
    if (!g_file_get_contents(path, &text, NULL, &error))
        bench_fail(error);

    GArray *cases = g_array_new(FALSE, FALSE, sizeof(BenchCase));
    g_array_set_clear_func(cases, case_clear);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (guint i = 1; i < g_strv_length(lines); i++) {
        if (*lines[i] == '\0')
            continue;
        g_auto(GStrv) cells = g_strsplit(lines[i], "\t", -1);
        if (g_strv_length(cells) <= REFERENCE)
            bench_fail(
                g_error_new(FMC_ERROR, FMC_ERROR_INPUT, "%s:%u: too few columns", path, i + 1));
        /* The references with a limit were published for rounded distances. */
        const char *rule = *cells[MAX_POINTS] ? "max-points=" : "distance=real";
        BenchCase row = {
            g_strdup(cells[GROUP]),
            g_strdup(cells[FILE_NAME]),
            g_strdup_printf("algorithm=hybrid salesmen=%s depot=%s objective=%s time=%s %s%s",
                            cells[M], cells[DEPOT], cells[OBJECTIVE], cells[SECONDS], rule,
                            cells[MAX_POINTS]),
            (int)g_ascii_strtoll(cells[M], NULL, 10),
            g_ascii_strtod(cells[REFERENCE], NULL),
        };
        g_array_append_val(cases, row);
    }
    return cases;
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

const char *bench_verdict(Bench *bench, gboolean met)
{
    bench->missed += !met;
    return met ? "met" : "**MISSED**";
}
