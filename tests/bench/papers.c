/* The papers' colonies, and picket beside its paper's own figures. */
#include "bench/cases.h"

enum {
    JUMP_SEEDS = 10,
    JUMP_SETS = 5,
};

static const struct {
    const char *name;
    int max_points;
} capped_cases[] = {
    {"pr76", 20},
    {"pr152", 40},
    {"pr226", 50},
};

static const char *const variants[] = {
    "algorithm=as",
    "algorithm=as polish=2opt",
    "algorithm=acs",
    "algorithm=acs polish=2opt",
};

/* The longest tour of each row of the paper's table of results. A record of 0 is one that does
 * not exist. */
typedef struct {
    const char *name;
    const char *file;
    int m;
    double paper, record;
    const char *caveat;
} PaperRow;

static const PaperRow paper_rows[] = {
    {"mTSP51", "../tsplib/eil51.tsp", 3, 160.73, 159.57, ""},
    {"mTSP51", "../tsplib/eil51.tsp", 5, 117.36, 118.13, "below the record"},
    {"mTSP51", "../tsplib/eil51.tsp", 10, 93.44, 112.07, "another depot"},
    {"mTSP100", "../tsplib/kroD100.tsp", 3, 8580.49, 8509.16, ""},
    {"mTSP100", "../tsplib/kroD100.tsp", 5, 5772.65, 6765.73, "another depot"},
    {"mTSP100", "../tsplib/kroD100.tsp", 10, 5264.51, 6358.49, "another depot"},
    {"mTSP150", "points/mTSP150.tsp", 3, 13211.62, 13038.34, ""},
    {"mTSP150", "points/mTSP150.tsp", 5, 9082.80, 8417.02, ""},
    {"mTSP150", "points/mTSP150.tsp", 10, 6221.31, 5557.41, ""},
    {"11a", "points/11a.tsp", 3, 78.17, 77.17, ""},
    {"11b", "points/11b.tsp", 3, 96.31, 73, "other distances"},
    {"12a", "points/12a.tsp", 3, 78.17, 77.17, ""},
    {"12b", "points/12b.tsp", 3, 1100.77, 983, "other distances"},
    {"16", "points/16.tsp", 3, 93.89, 93.89, ""},
    {"mTSP128", "points/128.tsp", 10, 6304.43, 2980, "other distances"},
    {"mTSP128", "points/128.tsp", 15, 6190.42, 2305, "other distances"},
    {"mTSP128, coordinates", "points/sgb128_xy.txt", 10, 6304.43, 0, "likely input"},
    {"mTSP128, coordinates", "points/sgb128_xy.txt", 15, 6190.42, 0, "likely input"},
    {"kroD100", "../tsplib/kroD100.tsp", 3, 9828.23, 8509.16, ""},
    {"kroD100", "../tsplib/kroD100.tsp", 5, 7929.75, 6765.73, ""},
    {"kroD100", "../tsplib/kroD100.tsp", 10, 6304.43, 6358.49, "repeated row"},
    {"rat783", "../tsplib/rat783.tsp", 20, 1413.45, 1231.69, ""},
};

static void measure_jump(Bench *bench, int n, const char *variant)
{
    double excess = 0;
    g_autofree char *settings =
        g_strdup_printf("algorithm=jump salesmen=3 iterations=300 %s", variant);
    for (int set = 1; set <= JUMP_SETS; set++) {
        g_autofree char *name = g_strdup_printf("normal%d-%d.csv", n, set);
        g_autofree char *file = g_build_filename("points", name, NULL);
        double mean = bench_solve(bench, file, settings, JUMP_SEEDS, TRUE).mean;
        excess += bench_excess(mean, bench_optimum(name)) / JUMP_SETS;
    }
    printf("| normal%d | %s | %.1f%% |\n", n, *variant ? variant : "as published", excess);
}

void bench_published(Bench *bench)
{
    bench_table("jump, m=3, 300 iterations, 10 seeds", "Points | Settings | Mean excess");
    for (int n = 15; n <= 30; n += 15) {
        measure_jump(bench, n, "");
        measure_jump(bench, n, "balance=8 start=random");
    }

    bench_table("as and acs, m=5, 1,000 iterations of 20 ants", "Case | Settings | Mean total");
    for (gsize i = 0; i < G_N_ELEMENTS(capped_cases); i++) {
        g_autofree char *file = g_strdup_printf("../tsplib/%s.tsp", capped_cases[i].name);
        for (gsize v = 0; v < G_N_ELEMENTS(variants); v++) {
            g_autofree char *settings =
                g_strdup_printf("%s salesmen=5 max-points=%d ants=20 iterations=1000 distance=real",
                                variants[v], capped_cases[i].max_points);
            printf("| %s | %s | %.0f |\n", capped_cases[i].name, variants[v],
                   bench_solve(bench, file, settings, bench->seeds, FALSE).mean);
        }
    }
}

void bench_paper(Bench *bench)
{
    bench_table("The ACO-BmTSP paper's table (longest tour, depot at point 1)",
                "Case | m | Paper | Our picket, mean (best) | Record | Caveat");
    for (gsize i = 0; i < G_N_ELEMENTS(paper_rows); i++) {
        const PaperRow *row = &paper_rows[i];
        g_autofree char *settings = g_strdup_printf(
            "algorithm=picket salesmen=%d depot=1 distance=real iterations=150", row->m);
        BenchSpread picket = bench_solve(bench, row->file, settings, bench->seeds, TRUE);
        g_autofree char *record =
            row->record > 0 ? g_strdup_printf("%.2f", row->record) : g_strdup("none");
        printf("| %s | %d | %.2f | %.2f (%.2f) | %s | %s |\n", row->name, row->m, row->paper,
               picket.mean, picket.least, record, row->caveat);
    }
}
