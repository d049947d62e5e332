/* How well the territory colony learns, what each pheromone adds, and how it does on a large set.
 */
#include "bench/cases.h"

#include <math.h>

#define LARGE_SET "../tsplib/rat783.tsp"

static void measure_learning(Bench *bench, const GPtrArray *cases, gboolean depot,
                             const char *variant)
{
    double best = 0, ant = 0, worst = 0;
    int count = 0;
    for (guint i = 0; i < cases->len; i++) {
        const BenchCase *row = cases->pdata[i];
        if ((strstr(row->settings, "depot=none") == NULL) != depot)
            continue;
        g_autofree char *settings = g_strdup_printf("%s iterations=300 %s", row->settings, variant);
        double excess = 0;
        for (int seed = 1; seed <= bench->seeds; seed++) {
            const FmcSnapshot *end = bench_solve_once(bench, row->file, settings, seed);
            const GArray *samples = end->history->samples;
            double mean = g_array_index(samples, FmcSample, samples->len - 1).mean;
            excess += bench_excess(end->best->longest, row->reference) / bench->seeds;
            ant += bench_excess(mean, row->reference) / bench->seeds;
        }
        best += excess;
        worst = fmax(worst, excess);
        count++;
    }
    if (count > 0)
        printf("| %s | %s | %d | %.1f%% | %.1f%% | %.0f%% |\n", variant, depot ? "one" : "none",
               count, best / count, worst, ant / count);
}

void bench_territory(Bench *bench)
{
    static const char *const variants[] = {
        "algorithm=territory",
        "algorithm=territory polish=2opt",
        "algorithm=territory kappa=0",
        "algorithm=territory alpha=0",
        "algorithm=jump",
        "algorithm=jump balance=8 start=random",
    };
    g_autoptr(GPtrArray) cases = bench_cases(bench, BENCH_OPTIMA);
    bench_table("Above the optimum after 300 iterations of 30 ants",
                "Settings | Depot | Sets | Best | Best, on the worst set | Average ant");
    for (gsize i = 0; i < G_N_ELEMENTS(variants); i++)
        measure_learning(bench, cases, FALSE, variants[i]);
    measure_learning(bench, cases, TRUE, variants[0]);
}

void bench_territory_large(Bench *bench)
{
    static const char *const variants[] = {
        "algorithm=as time=3",
        "algorithm=territory time=3",
        "algorithm=territory polish=full time=10",
        "algorithm=hybrid time=10",
    };
    bench_table("rat783, m=5", "Settings | Solutions a second | Longest tour");
    for (gsize i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_autofree char *settings = g_strconcat("salesmen=5 ", variants[i], NULL);
        double rate = 0, longest = 0;
        for (int seed = 1; seed <= bench->seeds; seed++) {
            const FmcSnapshot *end = bench_solve_once(bench, LARGE_SET, settings, seed);
            rate += (double)end->solutions / end->seconds / bench->seeds;
            longest += end->best->longest / bench->seeds;
        }
        printf("| %s | %.0f | %.1f |\n", variants[i], rate, longest);
    }
}
