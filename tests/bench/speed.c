/* Time and memory. */
#include "bench/bench.h"

#include "run/study/sweep.h"
#include "support/fixtures.h"

#include <math.h>
#include <sys/resource.h>

enum {
    LARGE_SET = 100000,
    SQUARE_SIDE = 100, /* of fixture_random_points() */
};

static void open_table(const char *title)
{
    bench_table(title, "What | Measured");
}

static void report(const char *what, double measured, const char *unit)
{
    printf("| %s | %.5g %s |\n", what, measured, unit);
}

static void measure_large_set(const Bench *bench, const char *title, int n, int seconds)
{
    const int m = 20;
    /* Beardwood, Halton and Hammersley's length of one tour through all, shared out evenly. */
    double estimate = 0.7124 * sqrt(n) * SQUARE_SIDE / m;
    double ratio = 0;
    double slowest_start = 0;
    for (int seed = 1; seed <= bench->seeds; seed++) {
        g_autoptr(FmcPoints) points = fixture_random_points(n, seed);
        g_autofree char *settings =
            g_strdup_printf("algorithm=hybrid salesmen=%d time=%d", m, seconds);
        gint64 start = g_get_monotonic_time();
        g_autoptr(FmcPlan) plan = bench_plan(points, settings, seed);
        g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
        fmc_run_iterate(run);
        double first_tours = bench_seconds_since(start);
        slowest_start = MAX(slowest_start, first_tours);
        g_autoptr(FmcSnapshot) snapshot = bench_finish(run);
        ratio += snapshot->best->longest / estimate / bench->seeds;
    }
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    open_table(title);
    report("Longest tour, against 0.7124·√(n·area)/m", ratio, "×");
    report("Peak memory", (double)usage.ru_maxrss * 1024 / 1e6, "MB");
    report("First tours, slowest seed", slowest_start, "s");
}

void bench_scale(Bench *bench)
{
    measure_large_set(bench, "hybrid on 100,000 uniform points, m=20, 30 s", LARGE_SET, 30);
}

void bench_million(Bench *bench)
{
    measure_large_set(bench, "hybrid on a million uniform points, m=20, 5 s", FMC_MAX_POINTS, 5);
}

void bench_sampling(Bench *bench)
{
    g_autoptr(FmcPoints) points = bench_read(bench, "../tsplib/rat783.tsp");
    double rate = 0;
    for (int seed = 1; seed <= bench->seeds; seed++) {
        g_autoptr(FmcPlan) plan =
            bench_plan(points, "algorithm=as salesmen=1 ants=25 threads=1 time=3", seed);
        g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
        g_autoptr(FmcSnapshot) snapshot = bench_finish(run);
        rate += (double)snapshot->solutions / snapshot->seconds / bench->seeds;
    }
    open_table("as on rat783, m=1, 25 ants, one thread");
    report("Tours built", rate, "a second");
}

static gpointer finish_run(gpointer run)
{
    fmc_run_finish(run, NULL, NULL);
    return NULL;
}

/* The moments double, so they fall in setting up, in the first iteration and in later ones. */
static void measure_cancelling(const FmcColonyClass *colony, int n)
{
    g_autoptr(FmcPoints) points = fixture_random_points(n, 1);
    g_autofree char *settings = g_strdup_printf("algorithm=%s", colony->name);
    g_autoptr(FmcPlan) plan = bench_plan(points, settings, 1);
    double slowest = 0;
    for (gulong wait = 5000; wait < (n > LARGE_SET ? 6 : 2) * (gulong)G_USEC_PER_SEC; wait *= 2) {
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        g_autoptr(FmcRun) run = fmc_run_new(plan, cancellable);
        GThread *worker = g_thread_new("run", finish_run, run);
        g_usleep(wait);
        gint64 start = g_get_monotonic_time();
        g_cancellable_cancel(cancellable);
        g_thread_join(worker);
        double taken = bench_seconds_since(start);
        slowest = MAX(slowest, taken);
    }
    g_autofree char *what = g_strdup_printf("%s, %d points", colony->name, n);
    report(what, 1000 * slowest, "ms");
}

void bench_cancel(Bench *bench)
{
    open_table("Cancelling, at the worst of several moments");
    for (int i = 0; i < fmc_colony_count(); i++) {
        const FmcColonyClass *colony = fmc_colony_at(i);
        if (colony->max_n > LARGE_SET)
            measure_cancelling(colony, LARGE_SET);
        measure_cancelling(colony, colony->max_n);
    }
}

void bench_sweep(Bench *bench)
{
    g_autoptr(FmcPoints) points = bench_read(bench, "points/normal30-1.csv");
    g_autoptr(FmcSettings) settings =
        fixture_settings("algorithm=jump salesmen=3 iterations=300 threads=2");
    g_autoptr(GError) error = NULL;
    FmcSweepAxis axes[2];
    if (!fmc_sweep_axis_parse(&axes[0], "alpha=0.5:3:6", &error) ||
        !fmc_sweep_axis_parse(&axes[1], "beta=1:6:6", &error))
        bench_fail(error);

    gint64 start = g_get_monotonic_time();
    g_autoptr(FmcSweep) sweep = fmc_sweep_new(points, settings, axes, 2, 5, &error);
    if (!sweep)
        bench_fail(error);
    g_autoptr(FmcSweepTable) table = fmc_sweep_run(sweep, NULL, NULL, NULL);
    double seconds = bench_seconds_since(start);
    g_autofree char *what = g_strdup_printf("%d runs of jump", fmc_sweep_runs_done(table));
    open_table("A 6×6 sweep with 5 seeds of 300 iterations on 30 points");
    report(what, seconds, "s");
}
