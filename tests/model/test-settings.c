#include "support/fixtures.h"

static void test_text_reads_back(void)
{
    g_autoptr(FmcSettings) settings = fixture_settings("beta=2.50 seed=4294967295 polish=2opt");
    g_assert_cmpstr(fmc_settings_get_text(settings, FMC_SETTING_BETA), ==, "2.5");
    g_assert_cmpstr(fmc_settings_get_text(settings, FMC_SETTING_SEED), ==, "4294967295");
    g_assert_cmpint(fmc_settings_get_int(settings, FMC_SETTING_POLISH), ==, FMC_POLISH_2OPT);

    fmc_settings_set_number(settings, FMC_SETTING_ALPHA, 0.1 + 0.2);
    g_assert_cmpstr(fmc_settings_get_text(settings, FMC_SETTING_ALPHA), ==, "0.30000000000000004");

    g_assert_true(fmc_settings_set(settings, "max-points", "20, 25 ,30", NULL));
    g_assert_cmpstr(fmc_settings_get_text(settings, FMC_SETTING_MAX_POINTS), ==, "20,25,30");
}

static void test_bad_values_change_nothing(void)
{
    static const char *const cases[][3] = {
        {"beta", "nan", "beta must be a number from 0 to 20, not “nan”"},
        {"beta", "2,5", "beta must be a number from 0 to 20, not “2,5”"},
        {"beta", "-1", "beta must be a number from 0 to 20, not “-1”"},
        {"beta", "", "beta needs a value"},
        {"ants", "2.5", "ants must be a whole number from 1 to 10000, not “2.5”"},
        {"max-points", "4,,5", "max-points must be a whole number from 1 to 1000000, not “”"},
        {"polish", "3opt", "polish must be one of none, 2opt, full, not “3opt”"},
        {"delta", "1", "There is no setting “delta”"},
    };
    g_autoptr(FmcSettings) before = fixture_settings("beta=3 ants=7 max-points=9 polish=full");
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FmcSettings) settings = fmc_settings_copy(before);
        g_autoptr(GError) error = NULL;
        g_assert_false(fmc_settings_set(settings, cases[i][0], cases[i][1], &error));
        g_assert_error(error, FMC_ERROR, FMC_ERROR_SETTING);
        g_assert_cmpstr(error->message, ==, cases[i][2]);
        for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
            g_assert_true(fmc_settings_agree(settings, before, id));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/settings/text-reads-back", test_text_reads_back);
    g_test_add_func("/settings/bad-values-change-nothing", test_bad_values_change_nothing);
    return g_test_run();
}
