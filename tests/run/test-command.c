#include "run/command.h"
#include "run/options.h"
#include "run/runs.h"

/* Returns the words that are not settings. */
static GStrv parse_line(const char *line, FmcSettings *settings, GError **error)
{
    g_auto(GStrv) words = NULL;
    g_assert_true(g_shell_parse_argv(line, NULL, &words, NULL));
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_add_group(context, fmc_settings_option_group(settings));
    return g_option_context_parse_strv(context, &words, error) ? g_steal_pointer(&words) : NULL;
}

static void test_command_reproduces_every_colony(void)
{
    const char *file = "-my 'cities' $(x).csv";
    g_autoptr(FmcPoints) points = fixture_random_points(12, 1);
    for (int i = 0; i < fmc_colony_count(); i++) {
        g_autofree char *settings =
            g_strdup_printf("algorithm=%s salesmen=2 seed=7 time=1000", fmc_colony_at(i)->name);
        g_autoptr(FmcPlan) plan = plan_for(points, settings);
        g_autoptr(FmcRun) run = fmc_run_new(plan, NULL);
        for (int step = 0; step < 3; step++)
            fmc_run_iterate(run);
        g_autoptr(FmcSnapshot) snapshot = fmc_run_snapshot(run);
        g_assert_true(fmc_command_reproduces(snapshot));

        g_autofree char *line = fmc_command_line(snapshot, file, NULL);
        g_autoptr(FmcSettings) parsed = fmc_settings_new();
        g_auto(GStrv) rest = parse_line(line, parsed, NULL);
        const char *const expected[] = {"formicary-cli", "solve", "./-my 'cities' $(x).csv", NULL};
        g_assert_cmpstrv(rest, expected);
        g_assert_false(fmc_settings_has(parsed, FMC_SETTING_TIME));
        g_assert_cmpint(fmc_settings_get_int(parsed, FMC_SETTING_ITERATIONS), ==,
                        snapshot->iteration);
        for (FmcSettingId id = FMC_SETTING_ALPHA; id <= FMC_SETTING_SEED; id++)
            g_assert_true(fmc_settings_agree(parsed, snapshot->settings, id));
        g_autoptr(FmcPlan) again = fmc_plan_new(points, parsed, NULL);
        g_assert_true(fmc_plan_can_become(plan, again));
    }
}

static void test_command_tells_of_steering(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(12, 1);
    g_autoptr(FmcSnapshot) snapshot = finish_run(points, "algorithm=jump iterations=2");
    fmc_history_mark(snapshot->history, &(FmcMark){1, FMC_SETTING_BETA, 2});
    g_autofree char *line =
        fmc_command_line(snapshot, NULL, (const char *[]){"--sample", "x", NULL});
    g_assert_false(fmc_command_reproduces(snapshot));
    g_assert_true(g_str_has_prefix(line, "formicary-cli solve --sample x --algorithm jump "));
    g_assert_nonnull(strstr(line, "--iterations 2 # settings moved"));
}

static void test_flags(void)
{
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    g_strfreev(parse_line("x -m 4 --beta=2.5", settings, NULL));
    g_assert_cmpint(fmc_settings_get_int(settings, FMC_SETTING_SALESMEN), ==, 4);
    g_assert_cmpfloat(fmc_settings_get_number(settings, FMC_SETTING_BETA), ==, 2.5);

    const char *const bad[] = {"x --beta -1", "x --algorithm bees", "x -m 0"};
    for (gsize i = 0; i < G_N_ELEMENTS(bad); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse_line(bad[i], settings, &error));
        g_assert_error(error, FMC_ERROR, FMC_ERROR_SETTING);
    }
}

static void test_override(void)
{
    g_autoptr(FmcSettings) settings = fixture_settings("algorithm=acs salesmen=4 q0=0.5 depot=2");
    g_autoptr(FmcSettings) same_colony = fixture_settings("algorithm=acs salesmen=5");
    fmc_settings_override(settings, same_colony);
    g_assert_cmpstr(fmc_settings_get_text(settings, FMC_SETTING_Q0), ==, "0.5");

    g_autoptr(FmcSettings) other_colony = fixture_settings("algorithm=jump");
    fmc_settings_override(settings, other_colony);
    g_assert_cmpstr(fmc_settings_get_text(settings, FMC_SETTING_SALESMEN), ==, "5");
    g_assert_false(fmc_settings_has(settings, FMC_SETTING_Q0));
    g_assert_false(fmc_settings_has(settings, FMC_SETTING_DEPOT));

    g_autoptr(FmcSettings) timed = fixture_settings("time=1");
    g_autoptr(FmcSettings) counted = fixture_settings("iterations=9");
    fmc_settings_override(timed, counted);
    g_assert_false(fmc_settings_has(timed, FMC_SETTING_TIME));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/command/reproduces-every-colony", test_command_reproduces_every_colony);
    g_test_add_func("/command/tells-of-steering", test_command_tells_of_steering);
    g_test_add_func("/command/flags", test_flags);
    g_test_add_func("/command/override", test_override);
    return g_test_run();
}
