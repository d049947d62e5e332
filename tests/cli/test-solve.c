#include "cli/program.h"

#define RECTANGLES "printf 'x,y\\n0,0\\n3,0\\n3,4\\n0,4\\n90,0\\n93,0\\n93,4\\n90,4\\n'"

static void test_known_optimum_from_standard_input(void)
{
    g_autoptr(JsonObject) json =
        shell_json(RECTANGLES " | cli solve - -m 2 --iterations 50 --json");
    g_assert_cmpstr(json_object_get_string_member(json, "algorithm"), ==, "hybrid");
    g_assert_cmpint(json_object_get_int_member(json, "n"), ==, 8);
    g_assert_cmpint(json_object_get_int_member(json, "iterations"), ==, 50);
    g_assert_true(json_object_get_null_member(json, "depot"));
    g_assert_cmpfloat(json_object_get_double_member(json, "longest"), ==, 14);
    g_assert_cmpfloat(json_object_get_double_member(json, "total"), ==, 28);
    g_assert_cmpfloat(json_object_get_double_member(json, "lower_bound"), ==, 14);

    g_auto(Result) text = shell(RECTANGLES " | cli solve - -m2 --algorithm exact");
    assert_contains(text.out, "2 tours: longest 14, total 28");
    assert_contains(text.out, "proven optimal");
    g_assert_cmpstr(text.err, ==, "");
}

static void test_ends_by_itself_on_the_sample(void)
{
    g_autofree char *text = shell_text("cli solve");
    assert_contains(text, "Ukraine: 30 points");
    assert_contains(text, "Kyiv");
}

static void test_threads_do_not_matter(void)
{
    const char *line = "cli solve --sample blobs --iterations 30 --json";
    g_autoptr(JsonObject) one = shell_json("%s --threads 1", line);
    g_autoptr(JsonObject) three = shell_json("%s --threads 3", line);
    assert_same_member(one, three, "tours");
}

static void test_outputs(void)
{
    const char *const files[][2] = {
        {"a.png", "PNG"},
        {"a.SVG", "<svg"},
        {"a.pdf", "%PDF"},
        {"a.csv", "Kyiv"},
        {"a.geojson", "LineString"},
        {"a.gpx", "<gpx"},
        {"a.tour", "TOUR_SECTION"},
        {"a.history.csv", "entropy"},
    };
    g_autoptr(GString) flags = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++)
        g_string_append_printf(flags, " --output %s", files[i][0]);
    g_free(shell_text("cli solve --algorithm jump --iterations 5 --size 320x200%s", flags->str));
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autofree char *content = NULL;
        g_assert_true(g_file_get_contents(files[i][0], &content, NULL, NULL));
        assert_contains(content, files[i][1]);
    }
    g_autofree char *size = shell_text("od -An -tu1 -j16 -N8 a.png | tr -s ' '");
    g_assert_cmpstr(size, ==, " 0 0 1 64 0 0 0 200\n");
}

static void test_every_image_flag_shows(void)
{
    const char *const flags[] = {
        "",
        "--transparent",
        "--theme dark",
        "--theme contrast",
        "--title Hello",
        "--caption ''",
        "--layers tours",
        "--layers +firmness",
        "--layers=-heat",
        "--show-trail split",
        "--compare a.tour",
        "--figure chart",
        "--figure chart --entropy",
        "--figure chart --log-axis",
        "--figure bars",
        "--figure matrix",
    };
    const char *line = "cli solve --algorithm jump --trails 2 --iterations 5 --size 400x300";
    g_free(shell_text("%s --seed 2 -o a.tour >log", line));
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(flags); i++)
        g_assert_true(g_hash_table_add(
            seen, shell_text("%s %s -o a.png >log; cksum <a.png", line, flags[i])));
    g_free(shell_text("%s -o b.matrix.png; cmp a.png b.matrix.png", line));
}

/* Heat on a map says that the ants followed it. */
static void test_heat_only_where_pheromone_is_heeded(void)
{
    const char *line = "cli solve --iterations 3 --size 400x300 >log";
    g_free(shell_text("%s -o a.png; %s --layers=-heat -o b.png; cmp a.png b.png", line, line));
    g_free(shell_text("%s --layers +heat -o b.png; ! cmp -s a.png b.png", line));
    g_free(
        shell_text("%s --alpha 1 -o a.png; %s --alpha 1 --layers +heat -o b.png; cmp a.png b.png",
                   line, line));
}

static void test_experiment_brings_its_settings(void)
{
    g_autoptr(JsonObject) first = shell_json(
        "cli solve --algorithm acs -m 4 --q0 0.5 --seed 9 --iterations 7 -o a.formicary --json");
    g_autoptr(JsonObject) again = shell_json("cli solve a.formicary --json");
    assert_same_member(first, again, "settings");
    assert_same_member(first, again, "tours");

    g_autoptr(JsonObject) other = shell_json("cli solve a.formicary --algorithm jump --json");
    g_assert_cmpint(json_object_get_int_member(other, "m"), ==, 4);
    g_autoptr(JsonObject) more = shell_json("cli solve a.formicary -m 2 --json");
    g_assert_cmpint(json_object_get_int_member(more, "m"), ==, 2);
}

static void test_experiment_is_never_made_worse(void)
{
    g_autoptr(JsonObject) first =
        shell_json("cli solve --algorithm jump --iterations 77 -o a.formicary --json");
    g_autoptr(JsonObject) again = shell_json("sed -i 's/:77\\b/:1/g; s/checkpoint/unknown/' "
                                             "a.formicary; cli solve a.formicary --json 2>log;"
                                             "grep -q 'saved tours are better' log");
    assert_same_member(first, again, "tours");
}

static void test_failed_write_loses_nothing_else(void)
{
    g_auto(Result) result =
        shell("ln -s /dev/full full.csv; cli solve --iterations 2 -o full.csv -o a.tour --json");
    g_assert_cmpint(result.status, ==, 1);
    assert_contains(result.err, "full.csv");
    assert_contains(result.out, "\"tours\"");
    g_assert_true(g_file_test("a.tour", G_FILE_TEST_EXISTS));
    assert_refused("cli solve --iterations 2 --json >/dev/full", 1, "standard output");
}

/* With a terminal, the progress line tells when the search is under way. */
static void test_interrupt_reports_and_writes(void)
{
    g_autoptr(JsonObject) json = shell_json("mkfifo keys; (until grep -qs Iteration screen; do "
                                            "sleep 0.05; done; printf '\\003') >keys &"
                                            "SHELL=/bin/sh script -qefc 'exec \"$CLI\" solve "
                                            "--time 500 -o a.tour --json >result' screen"
                                            " <keys >log; test -s a.tour; cat result");
    g_assert_cmpfloat(json_object_get_double_member(json, "seconds"), <, 500);
    g_assert_cmpuint(json_array_get_length(json_object_get_array_member(json, "tours")), ==, 3);
}

static void test_large_set_names_its_steps(void)
{
    g_autofree char *screen = shell_text(
        "cli generate uniform --points 100000 >a.csv; SHELL=/bin/sh script -qefc "
        "'exec \"$CLI\" solve a.csv --iterations 1 --ants 1 --json >result' /dev/null </dev/null");
    assert_contains(screen, "Building the first tours");
    assert_contains(screen, "Iteration 1");
    assert_contains(screen, "Looking for a lower bound");
}

static void test_names_under_the_c_locale(void)
{
    g_autofree char *text =
        shell_text("printf 'name,x,y\\nКиїв,0,0\\nЛьвів,1,0\\n\"a\\tb\",0,1\\n' >міста.csv;"
                   "LC_ALL=C \"$CLI\" solve міста.csv -m 1 --depot Львів --algorithm exact");
    assert_contains(text, "  Львів → ");
    assert_contains(text, "a b");
}

static void test_translation_and_decimal_comma(void)
{
    const char *catalogue = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n"
                            "msgctxt \"language code\"\nmsgid \"en\"\nmsgstr \"uk\"\n";
    g_assert_true(g_file_set_contents("uk.po", catalogue, -1, NULL));
    g_auto(Result) made = shell("localedef -i uk_UA -f UTF-8 ./uk_UA.UTF-8");
    if (made.status != 0) {
        g_test_skip("the sources of locales are not installed");
        return;
    }
    g_free(shell_text("mkdir -p uk/LC_MESSAGES; msgfmt -o uk/LC_MESSAGES/formicary.mo uk.po"));

    const char *ukrainian = "export FORMICARY_LOCALE_DIR=$PWD LOCPATH=$PWD LC_ALL=uk_UA.UTF-8;";
    const char *line = "cli solve --algorithm jump --beta 2.5 --iterations 3";
    g_autofree char *text = shell_text("%s %s", ukrainian, line);
    assert_contains(text, "Київ");
    g_assert_true(g_regex_match_simple("longest \\d+,\\d+ km", text, 0, 0));

    g_autoptr(JsonObject) translated = shell_json("%s %s --json", ukrainian, line);
    g_autoptr(JsonObject) plain = shell_json("%s --json", line);
    assert_same_member(translated, plain, "settings");
    assert_same_member(translated, plain, "tours");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/solve/known-optimum", test_known_optimum_from_standard_input);
    program_add_test("/solve/ends-by-itself-on-the-sample", test_ends_by_itself_on_the_sample);
    program_add_test("/solve/threads-do-not-matter", test_threads_do_not_matter);
    program_add_test("/solve/outputs", test_outputs);
    program_add_test("/solve/every-image-flag-shows", test_every_image_flag_shows);
    program_add_test("/solve/large-set-names-its-steps", test_large_set_names_its_steps);
    program_add_test("/solve/heat", test_heat_only_where_pheromone_is_heeded);
    program_add_test("/solve/experiment-brings-its-settings", test_experiment_brings_its_settings);
    program_add_test("/solve/experiment-never-worse", test_experiment_is_never_made_worse);
    program_add_test("/solve/failed-write-loses-nothing", test_failed_write_loses_nothing_else);
    program_add_test("/solve/interrupt-reports-and-writes", test_interrupt_reports_and_writes);
    program_add_test("/solve/names-under-the-c-locale", test_names_under_the_c_locale);
    program_add_test("/solve/translation", test_translation_and_decimal_comma);
    return g_test_run();
}
