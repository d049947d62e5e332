/* A picture flag either changes a file or is named on standard error, and never both. */
#include "cli/program.h"

#include <string.h>

/* Eight towns, for which a run is quick and its lower bound is always the same. */
static void write_inputs(void)
{
    g_free(shell_text("printf '%%s\\n' name,latitude,longitude A,50.4,30.5 B,49.8,24 C,46.5,30.7 "
                      "D,50,36.2 E,48.5,35 F,47.8,35.1 G,49.2,28.5 H,51.5,31.3 >towns.csv;"
                      "cli solve towns.csv -m 2 --iterations 1 -o other.tour"));
}

/* `out` is a checksum of what was written. A PDF holds its date, and a history its seconds. */
static Result run(const char *command, const char *flags, const char *name)
{
    return shell("rm -rf out; mkdir out; cli %s %s -o 'out/%s' >/dev/null; cd out;"
                 "for x in *; do case $x in *.pdf) pdftoppm -r 30 $x;; *.csv) cut -d, -f1,3- $x;;"
                 "*) cat $x;; esac; done | cksum",
                 command, flags, name);
}

static void assert_heeded_or_named(const Result *plain, const Result *flagged, const char *flag)
{
    g_assert_cmpint(flagged->status, ==, 0);
    g_autofree char *warning = g_strconcat(flag, " has no effect", NULL);
    g_assert_cmpint(g_str_equal(plain->out, flagged->out), ==,
                    strstr(flagged->err, warning) != NULL);
}

static void try_flags(const char *command, const char *name, const char *const *flags)
{
    g_auto(Result) plain = run(command, "", name);
    g_assert_cmpstr(plain.err, ==, "");
    for (; *flags; flags++) {
        g_auto(Result) flagged = run(command, *flags, name);
        g_autofree char *flag = g_strndup(*flags, strcspn(*flags, " "));
        assert_heeded_or_named(&plain, &flagged, flag);
    }
}

#define PAGE_FLAGS "--font-size 5", "--title T", "--caption C", "--theme dark", "--transparent"
#define VIEW_FLAGS "--layers -names", "--show colony", "--show-trail split", "--fps 3"

static void test_each_ending(void)
{
    write_inputs();
    const char *const flags[] = {
        PAGE_FLAGS,  VIEW_FLAGS,   "--figure bars",      "--moments 2", "--compare other.tour",
        "--entropy", "--log-axis", "--x-axis solutions", NULL};
    const char *const names[] = {"a.svg",        "a.chart.svg",   "a.matrix.svg",
                                 "a.sheets.pdf", "a.history.csv", "a.gpx"};
    const char *solve = "solve towns.csv --algorithm jump --trails 2 --ants 2 --iterations 6";
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        try_flags(solve, names[i], flags);
    g_autofree char *film = g_strconcat(solve, " --size 640x360 --duration 1 --fps 2", NULL);
    try_flags(film, "a.gif", flags);
}

static void test_each_command(void)
{
    write_inputs();
    const char *const page[] = {PAGE_FLAGS, NULL};
    const char *const view[] = {PAGE_FLAGS, VIEW_FLAGS, NULL};
    const char *sweep =
        "sweep towns.csv --algorithm jump --iterations 2 --seeds 1 --vary beta=1:2:2";
    try_flags(sweep, "a.svg", page);
    try_flags(sweep, "a.csv", page);
    try_flags("tune towns.csv --algorithm jump --iterations 2 --runs 40 --vary beta=1:2", "a.csv",
              page);
    try_flags("explain towns.csv --trails 2 --iterations 3", "a.svg", view);
}

static void test_each_layer_and_colony(void)
{
    write_inputs();
    const char *const commands[] = {
        "solve towns.csv --algorithm territory", "solve towns.csv --algorithm jump",
        "solve towns.csv --algorithm acs",       "solve towns.csv --algorithm hybrid",
        "solve towns.csv --algorithm exact",     "explain --sample normal15",
    };
    const char *const layers[] = {"territory", "ants",  "tint",    "jumps", "heat",
                                  "firmness",  "land",  "borders", "roads", "comparison",
                                  "reference", "order", "scale"};
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_auto(Result) plain = run(commands[i], "--iterations 2 --layers tours,legend", "a.svg");
        for (gsize k = 0; k < G_N_ELEMENTS(layers); k++) {
            g_autofree char *flags =
                g_strconcat("--iterations 2 --layers tours,legend,", layers[k], NULL);
            g_autofree char *flag = g_strconcat("--layers ", layers[k], NULL);
            g_auto(Result) flagged = run(commands[i], flags, "a.svg");
            assert_heeded_or_named(&plain, &flagged, flag);
        }
    }
}

static void test_ants_need_time_to_walk(void)
{
    const char *film = "solve --sample normal15 --algorithm jump --iterations 2 --size 320x180 "
                       "--fps 2 --layers +ants";
    g_auto(Result) brief = run(film, "--duration 2", "a.gif");
    assert_contains(brief.err, "--layers ants has no effect");
    g_auto(Result) enough = run(film, "--duration 5", "a.gif");
    g_assert_cmpstr(enough.err, ==, "");
}

static void test_nothing_is_substituted(void)
{
    const char *const colonies[] = {"territory", "jump", "as", "acs", "picket", "hybrid", "exact"};
    for (gsize i = 0; i < G_N_ELEMENTS(colonies); i++) {
        g_autofree char *line =
            g_strdup_printf("cli solve --algorithm %s --show-trail split -o a.png", colonies[i]);
        assert_refused(line, 2, "has no split pheromone");
    }
    assert_refused("cli explain --algorithm territory --show-trail split -o a.png", 2,
                   "--trails 2");
    assert_refused("cli solve --algorithm exact -o a.matrix.png", 2, "no pheromone");
    assert_refused("cli explain -o a.chart.gif", 2, "on the map");

    g_auto(Result) exact =
        shell("cli solve --sample normal15 --algorithm exact --entropy -o a.chart.svg");
    assert_contains(exact.err, "--entropy has no effect");
    g_auto(Result) nothing = shell("cli solve --iterations 1 --size 99x99 --dpi 99 --duration 3");
    assert_contains(nothing.err, "--size has no effect");
    assert_contains(nothing.err, "--dpi has no effect");
    assert_contains(nothing.err, "--duration has no effect");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/unused-flags/each-ending", test_each_ending);
    program_add_test("/unused-flags/each-command", test_each_command);
    program_add_test("/unused-flags/each-layer-and-colony", test_each_layer_and_colony);
    program_add_test("/unused-flags/ants-need-time-to-walk", test_ants_need_time_to_walk);
    program_add_test("/unused-flags/nothing-is-substituted", test_nothing_is_substituted);
    return g_test_run();
}
