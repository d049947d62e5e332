/* Measures the colonies, and prints Markdown tables. */
#include "bench/cases.h"

typedef struct {
    const char *name;
    void (*run)(Bench *bench);
} Part;

/* The first two report the peak memory of the whole process, so the smaller comes first. */
static const Part parts[] = {
    {"scale", bench_scale},         {"million", bench_million},
    {"groups", bench_groups},       {"records", bench_records},
    {"single", bench_single},       {"optima", bench_optima},
    {"depots", bench_depots},       {"directed", bench_directed},
    {"pheromone", bench_pheromone}, {"teams", bench_teams},
    {"published", bench_published}, {"paper", bench_paper},
    {"territory", bench_territory}, {"territory-large", bench_territory_large},
    {"sampling", bench_sampling},   {"cancel", bench_cancel},
    {"sweep", bench_sweep},         {"load", bench_load},
    {"proofs", bench_proofs},       {"reach", bench_reach},
    {"bounds", bench_bounds},       {"beside", bench_beside},
};

static gboolean is_part(const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        if (g_str_equal(parts[i].name, name))
            return TRUE;
    return FALSE;
}

static char *list_parts(void)
{
    GString *text = g_string_new("Parts (all by default):");
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        g_string_append_printf(text, " %s", parts[i].name);
    return g_string_free(text, FALSE);
}

int main(int argc, char **argv)
{
    Bench bench = {.seeds = 3};
    g_autofree char *only = NULL;
    const GOptionEntry entries[] = {
        {"seeds", 0, 0, G_OPTION_ARG_INT, &bench.seeds, "Run each case with seeds 1 to N", "N"},
        {"only", 0, 0, G_OPTION_ARG_STRING, &only,
         "Of hybrid's cases, run those whose label matches", "REGEX"},
        {"seconds", 0, 0, G_OPTION_ARG_DOUBLE, &bench.seconds,
         "Give each of hybrid's cases this long, in place of its own time", "SECONDS"},
        {"records", 0, 0, G_OPTION_ARG_FILENAME, &bench.records,
         "Save tours that beat their reference here", "DIR"},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *known = list_parts();
    g_autoptr(GOptionContext) context = g_option_context_new("DIR [PART...]");
    g_option_context_set_summary(context, known);
    g_option_context_add_main_entries(context, entries, NULL);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse(context, &argc, &argv, &error) || argc < 2 || bench.seeds < 1) {
        g_printerr("%s\n", error ? error->message
                                 : "Give the folder that holds cases.tsv, and at least one seed");
        return 2;
    }
    for (int i = 2; i < argc; i++) {
        if (!is_part(argv[i])) {
            g_printerr("There is no part \"%s\". %s\n", argv[i], known);
            return 2;
        }
    }

    /* Each row shows as soon as it is measured, even in a pipe. */
    setlinebuf(stdout);
    bench.folder = argv[1];
    /* A wrong folder should fail now, and not minutes in. */
    g_ptr_array_unref(bench_cases(&bench, BENCH_GROUPS));
    g_autoptr(GRegex) wanted = only ? g_regex_new(only, 0, 0, &error) : NULL;
    bench.only = wanted;
    if (error)
        bench_fail(error);
    bench.results =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)fmc_snapshot_unref);
    gint64 start = g_get_monotonic_time();
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        if (argc == 2 || g_strv_contains((const char *const *)argv + 2, parts[i].name))
            parts[i].run(&bench);
    printf("\nSeeds: %d. Cores: %u. Minutes: %.1f.\n", bench.seeds, g_get_num_processors(),
           bench_seconds_since(start) / 60);
    g_hash_table_unref(bench.results);
    g_free(bench.records);
    return 0;
}
