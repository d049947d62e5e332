/* The papers' colonies, beside a prototype's figures and the ACO-BmTSP paper's own. */
#include "bench/cases.h"

enum {
    JUMP_SEEDS = 10,
    JUMP_SETS = 5,
};

static const struct {
    const char *name;
    int max_points;
    double totals[4]; /* for each of the variants */
} capped_cases[] = {
    {"pr76", 20, {170673, 161056, 166484, 158569}},
    {"pr152", 40, {127302, 119370, 127873, 115479}},
    {"pr226", 50, {159499, 146340, 160792, 146477}},
};

static const char *const variants[] = {
    "algorithm=as",
    "algorithm=as polish=2opt",
    "algorithm=acs",
    "algorithm=acs polish=2opt",
};

/* The longest tour of each row of the paper's table of results. A record or a prototype's figure
 * of 0 is one that does not exist. */
typedef struct {
    const char *name;
    const char *file;
    int m;
    double paper, record, prototype;
    const char *caveat;
} PaperRow;

static const PaperRow paper_rows[] = {
    {"mTSP51", "../tsplib/eil51.tsp", 3, 160.73, 159.57, 172.9, ""},
    {"mTSP51", "../tsplib/eil51.tsp", 5, 117.36, 118.13, 0, "below the record"},
    {"mTSP51", "../tsplib/eil51.tsp", 10, 93.44, 112.07, 0, "another depot"},
    {"mTSP100", "../tsplib/kroD100.tsp", 3, 8580.49, 8509.16, 9976, ""},
    {"mTSP100", "../tsplib/kroD100.tsp", 5, 5772.65, 6765.73, 0, "another depot"},
    {"mTSP100", "../tsplib/kroD100.tsp", 10, 5264.51, 6358.49, 0, "another depot"},
    {"mTSP150", "points/mTSP150.tsp", 3, 13211.62, 13038.34, 16023, ""},
    {"mTSP150", "points/mTSP150.tsp", 5, 9082.80, 8417.02, 0, ""},
    {"mTSP150", "points/mTSP150.tsp", 10, 6221.31, 5557.41, 0, ""},
    {"11a", "points/11a.tsp", 3, 78.17, 77.17, 0, ""},
    {"11b", "points/11b.tsp", 3, 96.31, 73, 0, "other distances"},
    {"12a", "points/12a.tsp", 3, 78.17, 77.17, 0, ""},
    {"12b", "points/12b.tsp", 3, 1100.77, 983, 0, "other distances"},
    {"16", "points/16.tsp", 3, 93.89, 93.89, 0, ""},
    {"mTSP128", "points/128.tsp", 10, 6304.43, 2980, 0, "other distances"},
    {"mTSP128", "points/128.tsp", 15, 6190.42, 2305, 0, "other distances"},
    {"mTSP128, coordinates", "points/sgb128_xy.txt", 10, 6304.43, 0, 0, "likely input"},
    {"mTSP128, coordinates", "points/sgb128_xy.txt", 15, 6190.42, 0, 0, "likely input"},
    {"kroD100", "../tsplib/kroD100.tsp", 3, 9828.23, 8509.16, 0, ""},
    {"kroD100", "../tsplib/kroD100.tsp", 5, 7929.75, 6765.73, 0, ""},
    {"kroD100", "../tsplib/kroD100.tsp", 10, 6304.43, 6358.49, 0, "repeated row"},
    {"rat783", "../tsplib/rat783.tsp", 20, 1413.45, 1231.69, 0, ""},
};

static void compare_jump(Bench *bench, int n, const char *variant, double prototype)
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
    printf("| normal%d | %s | %.0f%% | %.1f%% |\n", n, *variant ? variant : "as published",
           prototype, excess);
}

static void compare(const char *name, const char *variant, double prototype, double ours)
{
    double excess = bench_excess(ours, prototype);
    printf("| %s | %s | %.1f | %.1f | %+.1f%% |\n", name, variant, prototype, ours, excess);
}

static BenchSpread run_picket(Bench *bench, const PaperRow *row)
{
    g_autofree char *settings = g_strdup_printf(
        "algorithm=picket salesmen=%d depot=1 distance=real iterations=150", row->m);
    return bench_solve(bench, row->file, settings, bench->seeds, TRUE);
}

void bench_prototype(Bench *bench)
{
    bench_table("jump against the prototype (mean excess, m=3, 300 iterations, 10 seeds)",
                "Points | Settings | Prototype | Ours");
    compare_jump(bench, 15, "", 10);
    compare_jump(bench, 15, "balance=8 start=random", 4);
    compare_jump(bench, 30, "", 30);
    compare_jump(bench, 30, "balance=8 start=random", 10);

    bench_table("as and acs (total, m=5) and picket (longest, m=3) against the prototype",
                "Case | Settings | Prototype | Ours | Difference");
    for (gsize i = 0; i < G_N_ELEMENTS(capped_cases); i++) {
        g_autofree char *file = g_strdup_printf("../tsplib/%s.tsp", capped_cases[i].name);
        for (gsize v = 0; v < G_N_ELEMENTS(variants); v++) {
            g_autofree char *settings =
                g_strdup_printf("%s salesmen=5 max-points=%d ants=20 iterations=1000 distance=real",
                                variants[v], capped_cases[i].max_points);
            compare(capped_cases[i].name, variants[v], capped_cases[i].totals[v],
                    bench_solve(bench, file, settings, bench->seeds, FALSE).mean);
        }
    }
    for (gsize i = 0; i < G_N_ELEMENTS(paper_rows); i++)
        if (paper_rows[i].prototype > 0)
            compare(paper_rows[i].name, "algorithm=picket", paper_rows[i].prototype,
                    run_picket(bench, &paper_rows[i]).mean);
}

static BenchSpread run_hybrid(Bench *bench, const PaperRow *row)
{
    g_autofree char *settings =
        g_strdup_printf("algorithm=hybrid salesmen=%d depot=1 distance=real time=1", row->m);
    return bench_solve(bench, row->file, settings, bench->seeds, TRUE);
}

void bench_paper(Bench *bench)
{
    bench_table("The ACO-BmTSP paper's table (longest tour, depot at point 1)",
                "Case | m | Paper | Our picket, mean (best) | Our hybrid in 1 s, mean (best) | "
                "Record | Caveat");
    for (gsize i = 0; i < G_N_ELEMENTS(paper_rows); i++) {
        const PaperRow *row = &paper_rows[i];
        BenchSpread picket = run_picket(bench, row);
        BenchSpread hybrid = run_hybrid(bench, row);
        g_autofree char *record =
            row->record > 0 ? g_strdup_printf("%.2f", row->record) : g_strdup("none");
        printf("| %s | %d | %.2f | %.2f (%.2f) | %.2f (%.2f) | %s | %s |\n", row->name, row->m,
               row->paper, picket.mean, picket.least, hybrid.mean, hybrid.least, record,
               row->caveat);
    }
}
