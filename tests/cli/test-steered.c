/* A run whose settings moved on the way: what its JSON says, and drawing it again. */
#include "cli/program.h"

#define LOOK " --moments 2,5,7,12 --show colony --entropy"

static void test_json_tells_of_changes(void)
{
    g_autofree char *plain =
        shell_text("cli solve --algorithm jump --iterations 30 -o a.formicary --json");
    assert_contains(plain, "\"changes\":[],\"restarts\":[]");
    assert_contains(plain, "\"version\":\"" FMC_VERSION "\",\"title\":\"Ukraine\"");

    /* However soon the second change follows, it is one of its own. */
    const char *changes =
        "\"changes\":[{\"iteration\":30,\"setting\":\"beta\",\"from\":2,\"to\":6},"
        "{\"iteration\":31,\"setting\":\"beta\",\"from\":6,\"to\":3},"
        "{\"iteration\":31,\"setting\":\"polish\",\"from\":\"none\",\"to\":\"2opt\"}]";
    g_free(shell_text("cli solve a.formicary --resume --beta 6 --iterations 31 -o a.formicary"));
    const char *const flags[] = {"--resume --beta 3 --polish 2opt --iterations 40 -o a.formicary",
                                 "", "--moments 3 -o a.svg"};
    for (gsize i = 0; i < G_N_ELEMENTS(flags); i++) {
        g_autofree char *json = shell_text("cli solve a.formicary %s --json", flags[i]);
        assert_contains(json, changes);
    }
    g_auto(Result) ant = shell("cli explain a.formicary");
    assert_contains(ant.err, "This ant is of a new run");

    g_autofree char *restarted = shell_text("cli solve --iterations 2 -o b.formicary >log;"
                                            "cli solve b.formicary --resume --iterations 4 --json");
    assert_contains(restarted, "\"changes\":[],\"restarts\":[2]");
}

/* The label of an iteration, as in ">Iteration 5<…>Longest 12<", in a picture or its frames. */
static char *find_label(const char *files, int iteration)
{
    return shell_text("cat %s | grep -A1 -m1 '>Iteration %d<' | grep -o '>[A-Z][a-z]* [0-9]*<'",
                      files, iteration);
}

static void test_moments_are_the_saved_runs(void)
{
    const char *const colonies[] = {"jump", "territory",        "as",
                                    "acs",  "picket --ants 40", "hybrid --ants 5"};
    g_free(shell_text("cli generate uniform -n 60 >a.csv"));
    for (gsize i = 0; i < G_N_ELEMENTS(colonies); i++) {
        g_auto(Result) result =
            shell("cli solve a.csv --algorithm %s --iterations 5 --moments 2,5 --show colony -o "
                  "a.formicary -o first.svg;"
                  "cli solve a.formicary --resume --beta 6 --alpha 2 --iterations 12" LOOK
                  " -o a.formicary -o then.svg -o then.history.csv;"
                  "cli solve a.formicary" LOOK " -o again.svg -o again.history.csv;"
                  "cli solve a.formicary --size 480x270 --layers -ants -o frame-%%02d.svg;"
                  "cut -d, -f1-5,7 then.history.csv >then; cut -d, -f1-5,7 again.history.csv | cmp "
                  "- then",
                  colonies[i]);
        g_assert_cmpstr(result.err, ==, "");
        g_assert_cmpint(result.status, ==, 0);
        const int iterations[] = {2, 5, 7, 12};
        for (gsize k = 0; k < G_N_ELEMENTS(iterations); k++) {
            g_autofree char *live =
                find_label(iterations[k] <= 5 ? "first.svg" : "then.svg", iterations[k]);
            g_assert_nonnull(strstr(live, "<\n>"));
            const char *const pictures[] = {"then.svg", "again.svg", "frame-*.svg"};
            for (gsize p = 0; p < G_N_ELEMENTS(pictures); p++) {
                g_autofree char *drawn = find_label(pictures[p], iterations[k]);
                g_assert_cmpstr(drawn, ==, live);
            }
        }
    }
}

/* With --time alone, hybrid has a team for each thread, and not the two of --iterations. */
static void test_timed_run_is_repeated(void)
{
    g_auto(Result) result = shell("cli generate uniform -n 60 >a.csv;"
                                  "cli solve a.csv --ants 5 --time 0.3 --threads 1 -o a.formicary;"
                                  "cli solve a.formicary --moments 2 -o a.svg");
    g_assert_cmpint(result.status, ==, 0);
    g_assert_null(strstr(result.err, "could be repeated"));
}

/* The experiment does not hold the tours that a run began from, and its changes may be damaged. */
static void test_another_run_is_not_drawn(void)
{
    g_auto(Result) given =
        shell("cli generate uniform -n 300 >a.csv; cli solve a.csv --ants 50 --iterations 9 --seed "
              "7 -o a.tour;"
              "cli solve a.csv --from a.tour --ants 2 --iterations 4 -o a.formicary;"
              "cli solve a.formicary --moments 4 -o a.svg >log; echo; grep -o '>Iteration [0-9]*<' "
              "a.svg");
    assert_contains(given.err, "Only 0 of the saved run’s 4 iterations could be repeated");
    g_assert_true(g_str_has_suffix(given.out, "\n\n>Iteration 4<\n"));

    g_auto(Result) damaged = shell(
        "cli solve --algorithm jump --iterations 5 -o b.formicary >log;"
        "cli solve b.formicary --resume --beta 6 --iterations 12 -o b.formicary >log;"
        "sed -i 's/\"value\":6/\"value\":3/' b.formicary;"
        "cli solve b.formicary --moments 2,8,12 -o b.svg >log; grep -o '>Iteration [0-9]*<' b.svg");
    assert_contains(damaged.err, "Only 5 of the saved run’s 12 iterations could be repeated");
    g_assert_cmpstr(damaged.out, ==, ">Iteration 2<\n>Iteration 5<\n>Iteration 12<\n");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/steered/json-tells-of-changes", test_json_tells_of_changes);
    program_add_test("/steered/moments-are-the-saved-runs", test_moments_are_the_saved_runs);
    program_add_test("/steered/timed-run-is-repeated", test_timed_run_is_repeated);
    program_add_test("/steered/another-run-is-not-drawn", test_another_run_is_not_drawn);
    return g_test_run();
}
