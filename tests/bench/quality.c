/* How near the hybrid colony comes to the best known tours. */
#include "bench/cases.h"

#include "formats/write/write.h"

#include <math.h>

typedef struct {
    int runs, reached;
    double sum, worst; /* of the excess */
} Tally;

static double without_minus_zero(double per_cent)
{
    return fabs(per_cent) < 0.005 ? 0 : per_cent;
}

static double value_of(const FmcSnapshot *run)
{
    return fmc_solution_value(run->best, run->problem->objective);
}

static void save_if_record(const Bench *bench, const BenchCase *problem, const FmcSnapshot *run)
{
    if (!bench->records || value_of(run) >= problem->reference - problem->tolerance)
        return;
    g_autofree char *path = g_strdup_printf("%s/%s.tour", bench->records, problem->label);
    g_autoptr(GBytes) tours = fmc_write_tour_file(run);
    g_autoptr(GError) error = NULL;
    if (!fmc_write_atomically(path, tours, &error))
        bench_fail(error);
}

/* Adds a run for each seed to the tally, and returns the best of them. */
static const FmcSnapshot *run_case(Bench *bench, const BenchCase *problem, const char *variant,
                                   Tally *tally)
{
    g_autofree char *settings =
        g_strdup_printf("%s time=%g %s", problem->settings, problem->seconds, variant);
    const FmcSnapshot *best = bench_solve_once(bench, problem->file, settings, 1);
    for (int seed = 1; seed <= bench->seeds; seed++) {
        const FmcSnapshot *run = bench_solve_once(bench, problem->file, settings, seed);
        double excess = bench_excess(value_of(run), problem->reference);
        tally->worst = tally->runs++ == 0 ? excess : MAX(tally->worst, excess);
        tally->sum += excess;
        tally->reached += value_of(run) <= problem->reference + problem->tolerance;
        if (value_of(run) < value_of(best))
            best = run;
    }
    return best;
}

static void print_tally(Tally tally)
{
    printf(" %.2f%% | %.2f%% | %d of %d |\n", without_minus_zero(tally.sum / tally.runs),
           without_minus_zero(tally.worst), tally.reached, tally.runs);
}

static void report_groups(Bench *bench, const GPtrArray *cases, const char *variant)
{
    Tally tally = {0};
    for (guint i = 0; i < cases->len; i++) {
        const BenchCase *problem = cases->pdata[i];
        run_case(bench, problem, variant, &tally);
        if (i + 1 < cases->len &&
            g_str_equal(((const BenchCase *)cases->pdata[i + 1])->group, problem->group))
            continue;
        printf("| %s%s%s | %g |", problem->group, *variant ? ", " : "", variant, problem->seconds);
        print_tally(tally);
        tally = (Tally){0};
    }
}

static void open_groups(const char *title)
{
    bench_table(title, "Cases | Seconds | Mean excess | Worst run | Runs that reach the reference");
}

static void report_set(Bench *bench, BenchSet set, const char *title)
{
    g_autoptr(GPtrArray) cases = bench_cases(bench, set);
    bench_table(
        title, "Case | Reference | Best | Mean excess | Worst run | Runs that reach the reference");
    for (guint i = 0; i < cases->len; i++) {
        const BenchCase *problem = cases->pdata[i];
        Tally tally = {0};
        const FmcSnapshot *best = run_case(bench, problem, "", &tally);
        printf("| %s | %.8g | %.8g |", problem->label, problem->reference, value_of(best));
        print_tally(tally);
        save_if_record(bench, problem, best);
    }
    g_autofree char *summary = g_strconcat(title, ", in all", NULL);
    open_groups(summary);
    report_groups(bench, cases, "");
}

void bench_groups(Bench *bench)
{
    report_set(bench, BENCH_GROUPS, "hybrid on cases.tsv");
}

void bench_records(Bench *bench)
{
    report_set(bench, BENCH_RECORDS, "hybrid against the published records");
}

void bench_single(Bench *bench)
{
    report_set(bench, BENCH_SINGLE, "hybrid on one tour, against the optimum");
}

void bench_optima(Bench *bench)
{
    report_set(bench, BENCH_OPTIMA, "hybrid against proven optima");
    report_set(bench, BENCH_SMALLEST, "hybrid on the smallest sets");
}

void bench_depots(Bench *bench)
{
    report_set(bench, BENCH_DEPOTS, "hybrid with several depots");
}

void bench_directed(Bench *bench)
{
    report_set(bench, BENCH_DIRECTED, "hybrid on one-way distances");
}

/* The sets that are too large to be solved, where a difference can show. */
static void compare(Bench *bench, const char *title, const char *const *variants)
{
    open_groups(title);
    for (BenchSet set = BENCH_RECORDS; set <= BENCH_SINGLE; set++) {
        g_autoptr(GPtrArray) cases = bench_cases(bench, set);
        for (int i = 0; variants[i]; i++)
            report_groups(bench, cases, variants[i]);
    }
}

void bench_pheromone(Bench *bench)
{
    compare(bench, "hybrid without and with pheromone", (const char *[]){"", "alpha=0.5", NULL});
}

void bench_teams(Bench *bench)
{
    compare(bench, "hybrid with a team on each core, and with one team",
            (const char *[]){"", "teams=1", NULL});
}
