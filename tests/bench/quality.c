/* How near the hybrid colony comes to the best known tours. */
#include "bench/bench.h"

#include <math.h>

static const struct {
    const char *name;
    double target; /* mean excess, in per cent */
} groups[] = {{"small", 0.3}, {"large", 2.0}, {"free", 0.5}, {"capped", 1.0}};

/* Longest tour, m=3. Each value is matched to the digits that it is given with. */
static const struct {
    const char *file;
    const char *depot;
    double value, last_digit;
} optima[] = {
    {"normal15-1.csv", "none", 4.498288, 1e-6},
    {"normal15-2.csv", "none", 5.232723, 1e-6},
    {"normal15-3.csv", "none", 4.582326, 1e-6},
    {"normal15-4.csv", "none", 4.717643, 1e-6},
    {"normal15-5.csv", "none", 4.129766, 1e-6},
    {"normal30-1.csv", "none", 6.285589, 1e-6},
    {"normal30-2.csv", "none", 6.625906, 1e-6},
    {"normal30-3.csv", "none", 6.715173, 1e-6},
    {"normal30-4.csv", "none", 6.693498, 1e-6},
    {"normal30-5.csv", "none", 6.006431, 1e-6},
    {"11a.tsp", "1", 77.17, 0.01},
    {"12a.tsp", "1", 77.17, 0.01},
    {"16.tsp", "1", 93.89, 0.01},
    {"11b.tsp", "1", 73, 0.01},
    {"12b.tsp", "1", 983, 0.01},
};

static double without_minus_zero(double per_cent)
{
    return fabs(per_cent) < 0.005 ? 0 : per_cent;
}

/* NAN if the group has no cases. */
static double mean_excess(Bench *bench, const char *group, const char *extra_settings, int seeds)
{
    g_autoptr(GArray) cases = bench_cases(bench);
    double sum = 0;
    int count = 0;
    for (guint i = 0; i < cases->len; i++) {
        const BenchCase *row = &g_array_index(cases, BenchCase, i);
        if (!g_str_equal(row->group, group))
            continue;
        g_autofree char *settings = g_strconcat(row->settings, extra_settings, NULL);
        double mean = bench_solve(bench, row->file, settings, seeds, FALSE).mean;
        sum += bench_excess(mean, row->reference);
        count++;
    }
    return count > 0 ? sum / count : NAN;
}

void bench_groups(Bench *bench)
{
    g_autoptr(GArray) cases = bench_cases(bench);
    bench_table("hybrid, case by case", "Group | Case | m | Reference | Mean | Best | Mean excess");
    for (guint i = 0; i < cases->len; i++) {
        const BenchCase *row = &g_array_index(cases, BenchCase, i);
        g_autofree char *name = g_path_get_basename(row->file);
        BenchSpread found = bench_solve(bench, row->file, row->settings, bench->seeds, FALSE);
        printf("| %s | %s | %d | %.2f | %.2f | %.2f | %.2f%% |\n", row->group, name, row->m,
               row->reference, found.mean, found.least,
               without_minus_zero(bench_excess(found.mean, row->reference)));
    }
    bench_table("hybrid, by group", "Group | Target | Mean excess | Verdict");
    for (gsize i = 0; i < G_N_ELEMENTS(groups); i++) {
        double excess = mean_excess(bench, groups[i].name, "", bench->seeds);
        if (!isnan(excess))
            printf("| %s | ≤ %.1f%% | %.2f%% | %s |\n", groups[i].name, groups[i].target, excess,
                   bench_verdict(bench, excess <= groups[i].target));
    }
}

void bench_trails(Bench *bench)
{
    bench_table("What the trails contribute to hybrid (mean excess, seed 1 only)",
                "Group | Default α | α = 0 | Gain from the trails");
    for (gsize i = 0; i < G_N_ELEMENTS(groups); i++) {
        double with = mean_excess(bench, groups[i].name, "", 1);
        double without = mean_excess(bench, groups[i].name, " alpha=0", 1);
        if (!isnan(with))
            printf("| %s | %.2f%% | %.2f%% | %+.2f points |\n", groups[i].name, with, without,
                   without_minus_zero(without - with));
    }
}

void bench_optima(Bench *bench)
{
    bench_table("hybrid on small sets, m=3, 0.5 s",
                "Points | Depot | Optimum or best known | Worst seed | Verdict");
    for (gsize i = 0; i < G_N_ELEMENTS(optima); i++) {
        g_autofree char *file = g_build_filename("points", optima[i].file, NULL);
        g_autofree char *settings = g_strdup_printf(
            "algorithm=hybrid salesmen=3 depot=%s distance=real time=0.5", optima[i].depot);
        double worst = bench_solve(bench, file, settings, bench->seeds, FALSE).most;
        printf("| %s | %s | %.7g | %.7g | %s |\n", optima[i].file, optima[i].depot, optima[i].value,
               worst, bench_verdict(bench, worst <= optima[i].value + optima[i].last_digit / 2));
    }
}

double bench_optimum(const char *file)
{
    for (gsize i = 0; i < G_N_ELEMENTS(optima); i++)
        if (g_str_equal(optima[i].file, file))
            return optima[i].value;
    g_return_val_if_reached(NAN);
}
