#include "cli/program.h"

static void test_bad_usage(void)
{
    const char *const cases[][2] = {
        {"cli", "Usage"},
        {"cli frobnicate", "no command"},
        {"cli solve --nope", "--nope"},
        {"cli solve a b", "one argument too many"},
        {"cli solve a --sample blobs", "not both"},
        {"cli solve --sample mars", "ukraine"},
        {"cli solve --beta", "--beta"},
        {"cli solve --beta 2,5", "beta must be a number"},
        {"cli solve --algorithm jump --q0 0.5", "these can: acs"},
        {"cli solve --algorithm jump --depot 1", "hybrid"},
        {"cli solve --iterations 0", "at least 1"},
        {"cli solve --time 500 -o a.bmp", ".geojson"},
        {"cli solve --time 500 -o a.png --size 100", "1600x1100"},
        {"cli solve --time 500 -o a.png --size 99999x100", "32767"},
        {"cli solve --time 500 -o a.png --size 30000x30000", "30000"},
        {"cli solve --layers tours,rivers", "rivers"},
        {"cli solve --theme pink", "light, dark"},
        {"cli info", "needs 1 argument"},
        {"cli check - -", "Only one"},
        {"cli explain --algorithm exact --sample normal15", "no ants"},
        {"cli explain --ants 5 --ant 6", "from 1 to 5"},
        {"cli sweep", "--vary"},
        {"cli sweep --vary beta=1:2", "NAME=LOW:HIGH:STEPS"},
        {"cli sweep --vary beta=1:2:2 --seeds 0", "--seeds"},
        {"cli sweep --vary beta=1:2:2 -o a.gpx", ".csv, .json"},
        {"cli generate cube", "ring"},
        {"cli generate ring --points 0", "--points"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], 2, cases[i][1]);
}

static void test_bad_input(void)
{
    const char *const cases[][2] = {
        {"cli solve missing.csv", "missing.csv"},
        {"cli info -", "standard input"},
        {"printf 'x,y\\n1,2\\n3,\\n4,5\\n' >a.csv; cli solve a.csv", "a.csv"},
        {"cli solve -m 2 --max-points 10", "2 tours of at most 10 cannot cover 30 points"},
        {"cli generate grid --points 201 | cli solve - --algorithm exact", "use hybrid"},
        {"cli solve --time 500 -o nowhere/a.png", "nowhere/a.png"},
        {"mkdir d.png; cli solve --time 500 -o d.png", "directory"},
        {"cli solve --time 500 --sample blobs -o a.gpx", "latitudes"},
        {"cli generate ring >r.csv; cli check r.csv r.csv", "no tours"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], 1, cases[i][1]);
}

static void test_version(void)
{
    g_autofree char *text = shell_text("cli --version");
    g_assert_cmpstr(text, ==, "formicary-cli " FMC_VERSION "\n");
}

static GStrv list_words(const char *line)
{
    g_autofree char *text = shell_text("%s", line);
    GStrv words = g_strsplit(g_strstrip(text), "\n", -1);
    g_assert_nonnull(words[0]);
    return words;
}

static char *read_manual(const char *relative)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "..", relative, NULL);
    return shell_text("sed 's/\\\\f[BIR]/ /g; s/\\\\-/-/g; s/[`,]/ /g; s/$/ /' '%s'", path);
}

static char *complete(const char *words)
{
    g_autofree char *path =
        g_test_build_filename(G_TEST_DIST, "..", "data", "completion", "formicary", NULL);
    return shell_text("bash -c '. \"$0\"; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); _formicary;"
                      "echo \"${COMPREPLY[*]} \"' '%s' \"$CLI\" %s",
                      path, words);
}

static GStrv list_flags(const char *command)
{
    g_autofree char *line = g_strdup_printf(
        "cli %s --help | sed -n 's/^  \\(-., \\)*\\(--[a-z0-9-]*\\).*/\\2/p'", command);
    return list_words(line);
}

static void assert_has_flag(const char *text, const char *flag)
{
    g_autofree char *word = g_strconcat(flag, " ", NULL);
    assert_contains(text, word);
}

/* The window takes the two groups of flags that `check` takes. */
static void test_window_flags_are_documented(void)
{
    g_autofree char *man = read_manual("data/man/formicary.1");
    g_auto(GStrv) flags = list_flags("check");
    for (int i = 0; flags[i]; i++)
        if (!g_str_equal(flags[i], "--json"))
            assert_has_flag(man, flags[i]);
}

static void test_every_flag_is_documented_and_completed(void)
{
    g_autofree char *man = read_manual("data/man/formicary-cli.1");
    g_autofree char *docs = read_manual("docs/command-line.md");
    g_auto(GStrv) commands = list_words("cli --help | sed -n 's/^  \\([a-z]*\\) .*/\\1/p'");
    g_autofree char *offered_commands = complete("''");
    g_assert_cmpuint(g_strv_length(commands), ==, 7);

    for (int i = 0; commands[i]; i++) {
        g_autofree char *words = g_strconcat(commands[i], " --", NULL);
        g_autofree char *offered = complete(words);
        g_auto(GStrv) flags = list_flags(commands[i]);
        assert_contains(offered_commands, commands[i]);
        for (int k = 0; flags[k]; k++) {
            assert_has_flag(man, flags[k]);
            assert_has_flag(docs, flags[k]);
            assert_has_flag(offered, flags[k]);
        }
    }
}

static void test_values_are_completed(void)
{
    const char *const cases[][2] = {
        {"solve --polish ''", "none 2opt full \n"},
        {"solve --algorithm = h", "hybrid \n"},
        {"solve --sample n", "normal15 normal30 \n"},
        {"solve --beta ''", " \n"},
        {"generate r", "ring \n"},
        {"solve --json ci", "cities.csv \n"},
        {"solve -o ci", "cities.csv \n"},
    };
    g_assert_true(g_file_set_contents("cities.csv", "", 0, NULL));
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *offered = complete(cases[i][0]);
        g_assert_cmpstr(offered, ==, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/usage/bad-usage", test_bad_usage);
    program_add_test("/usage/bad-input", test_bad_input);
    program_add_test("/usage/version", test_version);
    program_add_test("/usage/every-flag", test_every_flag_is_documented_and_completed);
    program_add_test("/usage/window-flags", test_window_flags_are_documented);
    program_add_test("/usage/values-are-completed", test_values_are_completed);
    return g_test_run();
}
