#include "program.h"

#define POINTS "cli generate uniform -n 15 >a.csv && cli generate blobs -n 12 >b.csv && "
#define QUICK "--algorithm territory -m 2 --iterations 3 --ants 4 "
#define TUNE "cli tune " QUICK "--beta 0 --vary beta=0:8 --vary polish=none,2opt --runs 40 "

static void test_json(void)
{
    g_autoptr(JsonObject) tuning = shell_json(POINTS TUNE "a.csv --json");
    g_assert_cmpint(json_object_get_int_member(tuning, "runs"), <=, 40);
    g_assert_true(
        json_object_has_member(json_object_get_object_member(tuning, "importance"), "beta"));

    JsonObject *best = json_object_get_object_member(tuning, "best");
    JsonObject *values = json_object_get_object_member(best, "values");
    char beta[G_ASCII_DTOSTR_BUF_SIZE];
    g_autoptr(JsonObject) again = shell_json(
        "cli solve a.csv " QUICK "--beta %s --polish %s --seed %d --json",
        g_ascii_dtostr(beta, sizeof beta, json_object_get_double_member(values, "beta")),
        json_object_get_string_member(values, "polish"),
        (int)json_array_get_int_element(json_object_get_array_member(tuning, "seeds"), 0));
    g_assert_cmpfloat(
        json_object_get_double_member(again, "longest"), ==,
        json_array_get_double_element(json_object_get_array_member(best, "results"), 0));
}

static void test_files(void)
{
    g_autofree char *report = shell_text(POINTS TUNE "a.csv b.csv -o t.csv -o t.runs.csv -o t.svg "
                                                     "-o t.json -o t.formicary");
    assert_contains(report, "As flags: --beta ");
    g_autofree char *files = shell_text("cat t.csv t.runs.csv t.svg t.json");
    assert_contains(files, "trial,round,beta,polish,runs,result,best\n");
    assert_contains(files, ",check,2,b,12,territory,");
    assert_contains(files, "Longest tour over 2 files");
    assert_contains(files, "\"verdict\":");
    /* The new run may find the optimum, to which the two columns of the gap then refer. */
    g_free(
        shell_text("cli solve t.formicary --iterations 1 -o again.runs.csv; for x in t again; do "
                   "sed -E 's/(,[^,]*){2}((,[^,]*){6})$/\\2/' $x.runs.csv >$x; done; cmp t again"));
}

static void test_a_sweep_adds_to_an_experiment(void)
{
    g_autofree char *rows = shell_text(
        POINTS "cli sweep a.csv " QUICK "--vary kappa=0:2:2 --seeds 2 -o one.formicary >log && "
               "cli sweep one.formicary --vary cluster-evaporation=0.1:0.3:3 --seeds 1 "
               "-o all.runs.csv >log && grep -c ,sweep, all.runs.csv");
    g_assert_cmpstr(rows, ==, "7\n");
}

static void test_refusals(void)
{
    g_free(shell_text(POINTS "true"));
    assert_refused("cli tune a.csv", 2, "--vary");
    assert_refused("cli tune a.csv --vary zeta=0:1", 2, "zeta");
    assert_refused(TUNE "a.csv --runs 100000 -o t.gpx", 2, ".runs.csv");
    assert_refused(TUNE "a.csv b.csv --runs 100000 -o b.csv", 2, "b.csv");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/tune/json", test_json);
    program_add_test("/tune/files", test_files);
    program_add_test("/tune/sweep-adds", test_a_sweep_adds_to_an_experiment);
    program_add_test("/tune/refusals", test_refusals);
    return g_test_run();
}
