/* What solve says of how good its tours are, and solve --from. */
#include "cli/program.h"

static gboolean is_proven(JsonObject *json)
{
    return json_object_get_boolean_member(json, "proven");
}

static double number(JsonObject *json, const char *member)
{
    return json_object_get_double_member(json, member);
}

static void test_exact_past_sixteen_points(void)
{
    g_autoptr(JsonObject) exact =
        shell_json("cli solve --sample normal30 --algorithm exact --json");
    g_assert_true(is_proven(exact));
    g_assert_cmpfloat(number(exact, "lower_bound"), ==, number(exact, "longest"));
}

static void test_stopped_exact_gives_tours_and_bound(void)
{
    g_free(shell_text("cli generate uniform --points 200 >a.csv"));
    const char *const limits[] = {"--iterations 2", "--time 0.001"};
    for (gsize i = 0; i < G_N_ELEMENTS(limits); i++) {
        g_autoptr(JsonObject) json =
            shell_json("cli solve a.csv --algorithm exact %s -o a.tour --json 2>log &&"
                       "grep -q 'not proven optimal. The search was stopped' log &&"
                       "cli check a.csv a.tour >log",
                       limits[i]);
        g_assert_false(is_proven(json));
        g_assert_cmpfloat(number(json, "lower_bound"), >, 0.5 * number(json, "longest"));
        g_assert_cmpfloat(number(json, "lower_bound"), <, number(json, "longest"));
    }
}

static void test_exact_says_what_it_cannot_prove(void)
{
    g_auto(Result) result = shell("cli solve --algorithm exact --objective norm --iterations 3");
    g_assert_cmpint(result.status, ==, 0);
    assert_contains(result.err, "only the longest tour can be proven");
    assert_contains(result.out, "The optimum is not proven");
    g_assert_null(strstr(result.out, "optimal"));
}

static void test_summary_leads_with_the_optimum(void)
{
    const char *line = "cli solve --sample normal15 --algorithm jump --iterations 1";
    g_autoptr(JsonObject) exact =
        shell_json("cli solve --sample normal15 --algorithm exact --json");
    g_autoptr(JsonObject) jump = shell_json("%s --json", line);
    g_assert_false(is_proven(jump));
    g_autofree char *expected = g_strdup_printf(
        "The result is %.2f%% above the optimum, %.7g.",
        100 * (number(jump, "longest") / number(exact, "longest") - 1), number(exact, "longest"));
    g_autofree char *text = shell_text("%s", line);
    assert_contains(text, expected);
    g_assert_null(strstr(text, "lower bound"));
}

static void test_summary_leads_with_the_best_known(void)
{
    g_autofree char *text = shell_text("cli solve --algorithm picket --iterations 1 --ants 40");
    const char *known = strstr(text, "above the best known");
    g_assert_true(known && known < strstr(text, "above a lower bound"));
    g_assert_null(strstr(text, "above the optimum"));
}

static void test_from(void)
{
    g_free(shell_text("cli generate uniform --points 300 >a.csv"));
    g_autoptr(JsonObject) good =
        shell_json("cli solve a.csv -m 4 --depot 7 --iterations 8 -o a.tour --json");
    const char *weak = "cli solve a.csv --iterations 1 --ants 2 --json";
    g_autoptr(JsonObject) alone = shell_json("%s -m 4 --depot 7", weak);
    g_autoptr(JsonObject) helped = shell_json("%s --from a.tour", weak);
    assert_same_member(good, helped, "m");
    assert_same_member(good, helped, "depot");
    g_assert_cmpfloat(number(helped, "longest"), <=, number(good, "longest"));
    g_assert_cmpfloat(number(alone, "longest"), >, number(good, "longest"));
}

static void test_from_refusals(void)
{
    g_free(shell_text("cli solve --iterations 1 -o a.tour -o a.formicary"));
    assert_refused("cli solve --from a.tour --algorithm jump", 2, "these can: hybrid, exact");
    assert_refused("cli solve --from a.tour -m 5", 1, "a.tour");
    assert_refused("cli solve --from a.tour --sample normal15", 1, "a.tour");
    assert_refused("cli solve --from b.tour", 1, "b.tour");
    assert_refused("cli solve --from a.tour -o a.tour", 2, "would be lost");
    assert_refused("cli solve a.formicary --from a.tour --resume", 2, "--resume");
    assert_refused("cli solve - --from - <a.tour", 2, "standard input");
}

/* Without acs's default limits, one salesman would take nearly all points for a shorter total. */
static void test_optimum_names_its_limits(void)
{
    const char *acs = "cli solve a.csv --algorithm acs --iterations 50 --polish full";
    g_autofree char *text = shell_text("cli generate uniform -n 10 >a.csv; %s", acs);
    assert_contains(text, "proven optimal, with 2 to 4 points a tour.");
    assert_contains(text, "--min-points 2 --max-points 4;");
    g_free(
        shell_text("%s --layers +reference -o a.svg -o a.chart.svg;"
                   "for x in a a.chart; do grep 'Optimum [0-9]*, with 2 to 4 points' $x.svg; done",
                   acs));
    g_autofree char *json = shell_text("%s --json", acs);
    assert_contains(json, "\"limits\":{\"min_points\":2,\"max_points\":[4,4,4]}");

    const char *const cases[][2] = {
        {"", "proven optimal.\n\n"},
        {"--max-points 8", "proven optimal.\n\n"},
        {"-m 1 --min-points 4", "proven optimal.\n\n"},
        {"--max-points 7", "optimal, with 1 to 7 points a tour."},
        {"--min-points 3", "optimal, with at least 3 points a tour."},
        {"--max-points 2,4,6", "optimal, with 1 to 2/4/6 points a tour."},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *exact = shell_text("cli solve a.csv --algorithm exact %s", cases[i][0]);
        assert_contains(exact, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/proofs/exact-past-sixteen-points", test_exact_past_sixteen_points);
    program_add_test("/proofs/stopped-exact", test_stopped_exact_gives_tours_and_bound);
    program_add_test("/proofs/cannot-prove", test_exact_says_what_it_cannot_prove);
    program_add_test("/proofs/above-the-optimum", test_summary_leads_with_the_optimum);
    program_add_test("/proofs/above-the-best-known", test_summary_leads_with_the_best_known);
    program_add_test("/proofs/optimum-names-its-limits", test_optimum_names_its_limits);
    program_add_test("/from/starts-from-the-tours", test_from);
    program_add_test("/from/refusals", test_from_refusals);
    return g_test_run();
}
