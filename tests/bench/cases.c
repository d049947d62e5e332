#include "bench/cases.h"

#include <math.h>

enum {
    MOST_POINTS_OF_A_SMALL_RECORD = 318,
};

static const struct {
    const char *file, *depot, *longest;
} smallest[] = {
    {"normal15-1.csv", "none", "4.498288"},
    {"normal15-2.csv", "none", "5.232723"},
    {"normal15-3.csv", "none", "4.582326"},
    {"normal15-4.csv", "none", "4.717643"},
    {"normal15-5.csv", "none", "4.129766"},
    {"normal30-1.csv", "none", "6.285589"},
    {"normal30-2.csv", "none", "6.625906"},
    {"normal30-3.csv", "none", "6.715173"},
    {"normal30-4.csv", "none", "6.693498"},
    {"normal30-5.csv", "none", "6.006431"},
    {"11a.tsp", "1", "77.17"},
    {"12a.tsp", "1", "77.17"},
    {"16.tsp", "1", "93.89"},
    {"11b.tsp", "1", "73"},
    {"12b.tsp", "1", "983"},
};

typedef struct {
    const char *path;
    GStrv headings, cells;
} Row;

static const char *cell(const Row *row, const char *heading)
{
    for (int i = 0; row->headings[i] && row->cells[i]; i++)
        if (g_str_equal(row->headings[i], heading))
            return row->cells[i];
    bench_fail(
        g_error_new(FMC_ERROR, FMC_ERROR_INPUT, "%s: a row has no \"%s\"", row->path, heading));
}

static void case_free(gpointer data)
{
    BenchCase *problem = data;
    g_free(problem->group);
    g_free(problem->file);
    g_free(problem->label);
    g_free(problem->settings);
    g_free(problem);
}

static BenchCase *case_new(const char *group, const char *file, const char *m, double seconds,
                           const char *reference, const char *settings)
{
    g_autofree char *name = g_path_get_basename(file);
    const char *point = strchr(reference, '.');
    BenchCase made = {
        .group = g_strdup(group),
        .file = g_strdup(file),
        .label = g_strdup_printf("%.*s-m%s", (int)strcspn(name, "."), name, m),
        .settings = g_strdup_printf("algorithm=hybrid salesmen=%s %s", m, settings),
        .seconds = seconds,
        .reference = g_ascii_strtod(reference, NULL),
        .tolerance = pow(10, point ? -(double)strlen(point + 1) : 0) / 2,
    };
    return g_memdup2(&made, sizeof made);
}

static BenchCase *read_grouped(const Row *row)
{
    /* The references with a limit were published for rounded distances. */
    const char *limit = cell(row, "max_points");
    g_autofree char *settings =
        g_strdup_printf("depot=%s objective=%s %s%s", cell(row, "depot"), cell(row, "objective"),
                        *limit ? "max-points=" : "distance=real", limit);
    return case_new(cell(row, "group"), cell(row, "file"), cell(row, "m"),
                    g_ascii_strtod(cell(row, "seconds"), NULL), cell(row, "reference"), settings);
}

static BenchCase *read_record(const Row *row)
{
    gboolean small = g_ascii_strtoll(cell(row, "n"), NULL, 10) <= MOST_POINTS_OF_A_SMALL_RECORD;
    return case_new(small ? "to 318 points" : "larger", cell(row, "file"), cell(row, "m"),
                    small ? 3 : 10, cell(row, "record"), "depot=1 distance=real");
}

static BenchCase *read_single(const Row *row)
{
    if (!g_strv_contains((const char *[]){"pr2392", "fl3795", "rl5915", NULL}, cell(row, "name")))
        return NULL;
    g_autofree char *file = g_strdup_printf("../tsplib/%s.tsp", cell(row, "name"));
    return case_new("one tour", file, "1", 10, cell(row, "optimum"), "");
}

static BenchCase *read_optimum(const Row *row)
{
    g_autofree char *settings = g_strdup_printf("depot=%s distance=real", cell(row, "depot"));
    return case_new("35 to 80 points", cell(row, "file"), cell(row, "m"), 1, cell(row, "optimum"),
                    settings);
}

static BenchCase *read_depots(const Row *row)
{
    g_auto(GStrv) depots = g_strsplit(cell(row, "depots"), ",", -1);
    g_autofree char *m = g_strdup_printf("%u", g_strv_length(depots));
    g_autofree char *file = g_build_filename("depots", cell(row, "file"), NULL);
    g_autofree char *settings = g_strdup_printf("depots=%s distance=real", cell(row, "depots"));
    return case_new("several depots", file, m, 5, cell(row, "record"), settings);
}

static BenchCase *read_directed(const Row *row)
{
    g_autofree char *file = g_build_filename("directed", cell(row, "file"), NULL);
    return case_new("one-way", file, cell(row, "m"), 5, cell(row, "record"), "depot=1");
}

static const struct {
    const char *file;
    BenchCase *(*read)(const Row *row); /* NULL skips the row */
} tables[] = {
    [BENCH_GROUPS] = {"cases.tsv", read_grouped},
    [BENCH_RECORDS] = {"records.tsv", read_record},
    [BENCH_SINGLE] = {"../tsplib/optimal.tsv", read_single},
    [BENCH_OPTIMA] = {"optima.tsv", read_optimum},
    [BENCH_DEPOTS] = {"depots/records.tsv", read_depots},
    [BENCH_DIRECTED] = {"directed/records.tsv", read_directed},
};

static void add_if_wanted(const Bench *bench, GPtrArray *cases, BenchCase *problem)
{
    if (problem && bench->seconds > 0)
        problem->seconds = bench->seconds;
    if (problem && (!bench->only || g_regex_match(bench->only, problem->label, 0, NULL)))
        g_ptr_array_add(cases, problem);
    else if (problem)
        case_free(problem);
}

static void add_table(const Bench *bench, GPtrArray *cases, BenchSet set)
{
    g_autofree char *path = g_build_filename(bench->folder, tables[set].file, NULL);
    g_autofree char *text = NULL;
    g_autoptr(GError) error = NULL;
    if (!g_file_get_contents(path, &text, NULL, &error))
        bench_fail(error);
    g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);
    g_auto(GStrv) headings = g_strsplit(lines[0] ? lines[0] : "", "\t", -1);
    for (guint i = 1; i < g_strv_length(lines); i++) {
        g_auto(GStrv) cells = g_strsplit(lines[i], "\t", -1);
        if (cells[0])
            add_if_wanted(bench, cases, tables[set].read(&(Row){path, headings, cells}));
    }
}

static void add_smallest(const Bench *bench, GPtrArray *cases)
{
    for (gsize i = 0; i < G_N_ELEMENTS(smallest); i++) {
        g_autofree char *file = g_build_filename("points", smallest[i].file, NULL);
        g_autofree char *settings = g_strdup_printf("depot=%s distance=real", smallest[i].depot);
        add_if_wanted(bench, cases,
                      case_new("11 to 30 points", file, "3", 0.5, smallest[i].longest, settings));
    }
}

GPtrArray *bench_cases(const Bench *bench, BenchSet set)
{
    GPtrArray *cases = g_ptr_array_new_with_free_func(case_free);
    if (set == BENCH_SMALLEST)
        add_smallest(bench, cases);
    else
        add_table(bench, cases, set);
    return cases;
}

double bench_optimum(const char *file)
{
    for (gsize i = 0; i < G_N_ELEMENTS(smallest); i++)
        if (g_str_equal(smallest[i].file, file))
            return g_ascii_strtod(smallest[i].longest, NULL);
    g_return_val_if_reached(NAN);
}
