/* No work is lost: inputs, other programs' changes, signals and resuming. */
#include "cli/program.h"

static void test_inputs_are_never_replaced(void)
{
    g_free(shell_text("cli generate blobs >in.csv; cp in.csv before; ln -s in.csv soft.csv;"
                      "ln in.csv hard.csv; mkdir d;"
                      "cli solve in.csv --iterations 2 -o a.tour -o a.formicary"));
    const char *const lines[] = {
        "cli solve in.csv -o in.csv",
        "cli solve in.csv -o d/../soft.csv",
        "cli solve soft.csv -o hard.csv",
        "cli solve - -o in.csv <in.csv",
        "cli sweep in.csv --vary beta=1:2:2 --algorithm jump -o in.csv",
        "cli solve in.csv --compare=a.tour -o a.tour",
        "cli solve in.csv --compare a.tour -o a.tour",
        "cli solve a.formicary --iterations 1 -o a.formicary",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++)
        assert_refused(lines[i], 2, "is an input of this command");
    g_free(shell_text("cmp in.csv before; cli solve a.formicary -o a.formicary"));
}

/* Starts a run that only a signal ends, and waits until it listens for one and has worked a while.
 */
#define START_ENDLESS(arguments)                                             \
    "\"$CLI\" " arguments " --json >result 2>log & pid=$!;"                  \
    "until grep -qsx interrupt /proc/$pid/task/*/comm; do sleep 0.02; done;" \
    "until [ $(cut -d' ' -f14 /proc/$pid/stat) -gt 20 ]; do sleep 0.02; done;"

static void test_signals_act_as_ctrl_c(void)
{
    const char *const names[] = {"TERM", "HUP"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(JsonObject) stopped = shell_json(
            "rm -f a.formicary;" START_ENDLESS(
                "solve --algorithm acs --time 500 -o a.formicary") "kill -%s $pid; wait $pid;"
                                                                   "cat result",
            names[i]);
        long long more = json_object_get_int_member(stopped, "iterations") + 5;
        g_autoptr(JsonObject) resumed =
            shell_json("cli solve a.formicary --resume --iterations %lld --json", more);
        g_autoptr(JsonObject) whole =
            shell_json("cli solve --algorithm acs --iterations %lld --json", more);
        assert_same_member(resumed, whole, "tours");
        assert_same_member(resumed, whole, "solutions");
    }
}

static void test_changed_file_is_left_alone(void)
{
    g_autofree char *text = shell_text(
        START_ENDLESS("solve --algorithm jump --time 500 -o a.tour") "echo theirs >a.tour;"
                                                                     "kill $pid; wait $pid;"
                                                                     "cat a.tour log 2-a.tour");
    g_assert_true(g_str_has_prefix(text, "theirs\n"));
    assert_contains(text, "Another program changed a.tour");
    assert_contains(text, "TOUR_SECTION");
}

static void test_resume_over_itself(void)
{
    const char *settings = "--algorithm jump --trails 2 -m 4 --seed 3";
    g_autoptr(JsonObject) whole = shell_json("cli solve %s --iterations 60 --json", settings);
    g_autoptr(JsonObject) resumed =
        shell_json("cli solve %s --iterations 20 -o a.formicary >log;"
                   "cli solve a.formicary --resume --iterations 40 -o a.formicary >log;"
                   "cli solve a.formicary --resume --iterations 60 --json",
                   settings);
    assert_same_member(resumed, whole, "tours");
    assert_same_member(resumed, whole, "settings");

    assert_refused("cli solve a.formicary --resume --seed 4", 2, "--seed cannot change");
    assert_refused("cli solve --resume", 2, "needs an experiment");
    g_auto(Result) idle = shell("cli solve a.formicary --resume");
    assert_contains(idle.err, "already reached its limit");
}

/* Drawing a steered run must not run it again with its last settings. */
static void test_saved_run_is_drawn_as_it_was(void)
{
    g_free(shell_text("cli solve --algorithm jump --iterations 5 -o a.formicary;"
                      "cli solve a.formicary --resume --beta 6 --iterations 30 -o a.formicary "
                      "-o a.svg -o a.history.csv; grep -q beta a.history.csv;"
                      "cli solve a.formicary -o b.svg -o b.history.csv;"
                      "cmp a.history.csv b.history.csv; cmp a.svg b.svg"));
}

static const char *fixture(const char *name)
{
    return g_test_get_filename(G_TEST_DIST, "formats", "inputs", name, NULL);
}

/* The fixtures never change: every later version must report their own tours, and go on. */
static void test_every_format_opens_whole(void)
{
    const char *const names[] = {"version-1-hybrid.formicary", "version-1-matrix.formicary",
                                 "version-2.formicary"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        const char *path = fixture(names[i]);
        g_autoptr(JsonObject) file = shell_json("sed 's/\"format\":2/\"format\":1/' '%s'", path);
        JsonObject *saved = json_object_get_object_member(file, "run");
        g_autoptr(JsonObject) opened = shell_json("cli solve '%s' --json", path);
        assert_same_member(opened, saved, "tours");
        assert_same_member(opened, saved, "iterations");
        g_autoptr(JsonObject) resumed =
            shell_json("cli solve '%s' --resume --iterations 30 --json", path);
        g_assert_cmpint(json_object_get_int_member(resumed, "iterations"), ==, 30);
    }
}

/* The tours of jump never change, so neither does what follows from its checkpoint. */
static void test_format_2_goes_on_exactly(void)
{
    const char *path = fixture("version-2.formicary");
    g_autoptr(JsonObject) resumed =
        shell_json("cli solve '%s' --resume --iterations 60 --json -o a.formicary;"
                   "grep -q '\"sweeps\":\\[{' a.formicary",
                   path);
    g_autoptr(JsonObject) whole = shell_json("cli solve '%s' --iterations 60 --json", path);
    assert_same_member(resumed, whole, "tours");
    assert_same_member(resumed, whole, "solutions");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/keeping/inputs-are-never-replaced", test_inputs_are_never_replaced);
    program_add_test("/keeping/signals-act-as-ctrl-c", test_signals_act_as_ctrl_c);
    program_add_test("/keeping/changed-file-is-left-alone", test_changed_file_is_left_alone);
    program_add_test("/keeping/resume-over-itself", test_resume_over_itself);
    program_add_test("/keeping/saved-run-is-drawn-as-it-was", test_saved_run_is_drawn_as_it_was);
    program_add_test("/keeping/every-format-opens-whole", test_every_format_opens_whole);
    program_add_test("/keeping/format-2-goes-on-exactly", test_format_2_goes_on_exactly);
    return g_test_run();
}
