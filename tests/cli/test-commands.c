#include "cli/program.h"
#include "support/fixtures.h"

static JsonObject *object_in(JsonObject *json, const char *array, guint index)
{
    return json_array_get_object_element(json_object_get_array_member(json, array), index);
}

static guint length_of(JsonObject *json, const char *array)
{
    return json_array_get_length(json_object_get_array_member(json, array));
}

static void test_info(void)
{
    const char *file = "printf 'Місто;Lat;Lon\\nКиїв;50,44;30,51\\nЛьвів;49,84;24,03\\n'";
    g_autoptr(JsonObject) json = shell_json("%s | cli info - --json", file);
    JsonObject *kyiv = object_in(json, "points", 0);
    g_assert_cmpint(json_object_get_int_member(json, "n"), ==, 2);
    g_assert_cmpstr(json_object_get_string_member(json, "kind"), ==, "geo");
    g_assert_cmpstr(json_object_get_string_member(kyiv, "name"), ==, "Київ");
    g_assert_cmpfloat(json_object_get_double_member(kyiv, "x"), ==, 30.51);

    g_autofree char *text = shell_text("%s | cli info - --kind plane", file);
    assert_contains(text, "Kind: plane");
    assert_contains(text, "Львів");
}

static void test_generate(void)
{
    const char *const shapes[] = {"normal", "uniform", "blobs", "ring", "grid"};
    for (gsize i = 0; i < G_N_ELEMENTS(shapes); i++) {
        g_autoptr(JsonObject) json =
            shell_json("cli generate %s --points 17 --seed 3 | cli info - --json", shapes[i]);
        g_assert_cmpuint(length_of(json, "points"), ==, 17);
    }
    g_autofree char *first = shell_text("cli generate normal");
    g_autofree char *same = shell_text("cli generate normal --seed 1");
    g_autofree char *other = shell_text("cli generate normal --seed 2");
    g_assert_cmpstr(first, ==, same);
    g_assert_cmpstr(first, !=, other);
}

static void test_check_agrees_with_solve(void)
{
    g_autoptr(JsonObject) solved = shell_json(
        "cli generate blobs >p.csv; cli solve p.csv --depot 4 --iterations 3 -o a.tour --json");
    g_autoptr(JsonObject) checked = shell_json("cli check p.csv a.tour --json");
    const char *const members[] = {"n", "m", "depot", "longest", "total", "norm", "tours"};
    for (gsize i = 0; i < G_N_ELEMENTS(members); i++)
        assert_same_member(solved, checked, members[i]);
    g_assert_false(json_object_has_member(checked, "seed"));

    assert_refused("cli check p.csv a.tour --max-points 27,1,1", 1, "a.tour");
    assert_refused("cli generate ring --points 31 | cli check - a.tour", 1, "a.tour");
    assert_refused("cli solve a.tour", 1, "no points");
}

static void test_check_tsplib_optima(void)
{
    g_autofree char *folder = fixture_shared_path("tsplib");
    if (!folder)
        return;
    g_autofree char *table =
        shell_text("cd '%s'; for tour in *.opt.tour; do name=${tour%%.opt.tour};"
                   "printf '%%s %%s\\n' $name \"$(awk -v name=$name '$1 == name { print $NF }' "
                   "optimal.tsv)\"; done",
                   folder);
    g_auto(GStrv) lines = g_strsplit(g_strstrip(table), "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), >, 1);
    for (int i = 0; lines[i]; i++) {
        g_auto(GStrv) row = g_strsplit(lines[i], " ", 2);
        g_autoptr(JsonObject) json =
            shell_json("cd '%s'; cli check %s.tsp %s.opt.tour --json", folder, row[0], row[0]);
        g_assert_cmpfloat(json_object_get_double_member(json, "total"), ==,
                          g_ascii_strtod(row[1], NULL));
    }
}

static void test_explain_by_hand(void)
{
    /* Fresh trails are even, so with β = 2 points at 1 and 2 weigh 1 and 1/4. */
    const char *line = "printf 'x,y\\n0,0\\n1,0\\n-2,0\\n' | cli explain - -m 1";
    g_autoptr(JsonObject) json = shell_json("%s --json", line);
    JsonObject *first = object_in(json, "decisions", 0);
    JsonObject *likeliest = object_in(first, "options", 0);
    g_assert_cmpint(json_object_get_int_member(first, "at"), ==, 1);
    g_assert_cmpint(json_object_get_int_member(first, "start"), ==, 1);
    g_assert_cmpint(json_object_get_int_member(likeliest, "point"), ==, 2);
    g_assert_cmpstr(json_object_get_string_member(likeliest, "move"), ==, "walk");
    g_assert_cmpfloat_with_epsilon(json_object_get_double_member(likeliest, "p"), 0.8, 1e-6);

    g_autofree char *text = shell_text("%s", line);
    assert_contains(text, json_object_get_string_member(first, "sentence"));
    assert_contains(text, "80%");
}

static void test_explain_lists_every_option(void)
{
    const char *const colonies[] = {"jump", "as", "acs", "picket", "hybrid"};
    for (gsize i = 0; i < G_N_ELEMENTS(colonies); i++) {
        g_autoptr(JsonObject) json =
            shell_json("cli explain --algorithm %s --iterations 3 --json", colonies[i]);
        g_assert_cmpuint(length_of(json, "decisions"), >, 0);
        for (guint step = 0; step < length_of(json, "decisions"); step++) {
            JsonObject *decision = object_in(json, "decisions", step);
            double sum = 0;
            for (guint k = 0; k < length_of(decision, "options"); k++)
                sum += json_object_get_double_member(object_in(decision, "options", k), "p");
            g_assert_cmpfloat_with_epsilon(sum, 1, 1e-5);
        }
    }
}

static void test_sweep_equals_solve(void)
{
    const char *common = "--sample normal15 --algorithm jump --iterations 4";
    g_autoptr(JsonObject) json = shell_json(
        "cli sweep %s --vary m=2:3:2 --vary beta=1:2:3 --seeds 2 -o s.csv -o s.svg --json;"
        "grep -q median s.csv; grep -q '<svg' s.svg",
        common);
    g_assert_cmpuint(length_of(json, "cells"), ==, 6);
    JsonArray *results = json_object_get_array_member(object_in(json, "cells", 4), "results");
    g_autoptr(JsonObject) solved =
        shell_json("cli solve %s -m 3 --beta 1.5 --seed 2 --json", common);
    g_assert_cmpfloat(json_array_get_double_element(results, 1), ==,
                      json_object_get_double_member(solved, "longest"));

    g_autofree char *text = shell_text("cli sweep %s --vary gamma=1:2:2 --seeds 1", common);
    assert_contains(text, "within the noise");
}

static void test_sweep_limits_itself(void)
{
    const char *line = "cli sweep --sample normal15 --vary ants=1:2:2 --seeds 1 --size 400x300";
    g_autofree char *few_ants = shell_text("%s --algorithm jump -o a.png", line);
    g_autofree char *many_ants = shell_text("%s --algorithm picket", line);
    assert_contains(few_ants, "Iterations in each run: 300\n");
    assert_contains(many_ants, "Iterations in each run: 30\n");

    g_auto(Result) captions =
        shell("%s --algorithm jump --caption '' -o b.png; cmp a.png b.png", line);
    assert_contains(captions.out, "differ");
}

int main(int argc, char **argv)
{
    program_init(&argc, &argv);
    program_add_test("/commands/info", test_info);
    program_add_test("/commands/generate", test_generate);
    program_add_test("/commands/check-agrees-with-solve", test_check_agrees_with_solve);
    program_add_test("/commands/check-tsplib-optima", test_check_tsplib_optima);
    program_add_test("/commands/explain-by-hand", test_explain_by_hand);
    program_add_test("/commands/explain-lists-every-option", test_explain_lists_every_option);
    program_add_test("/commands/sweep-equals-solve", test_sweep_equals_solve);
    program_add_test("/commands/sweep-limits-itself", test_sweep_limits_itself);
    return g_test_run();
}
