/* The registry, the defaults that a plan fills in, and its refusals. */
#include "colony/harness.h"

#include <string.h>

static FmcPlan *try_plan(FmcPoints *points, const char *chosen, GError **error)
{
    g_autoptr(FmcSettings) settings = fixture_settings("%s", chosen);
    return fmc_plan_new(points, settings, error);
}

static void assert_completed(FmcPoints *points, const char *chosen, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPlan) plan = try_plan(points, chosen, &error);
    g_assert_no_error(error);
    g_autoptr(FmcSettings) wanted = fixture_settings("%s", expected);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (fmc_settings_has(wanted, id))
            g_assert_cmpstr(fmc_settings_get_text(plan->settings, id), ==,
                            fmc_settings_get_text(wanted, id));

    g_autoptr(FmcPlan) again = fmc_plan_new(points, plan->settings, &error);
    g_assert_no_error(error);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        g_assert_true(fmc_settings_agree(plan->settings, again->settings, id));
}

static void test_registry(void)
{
    const char *const names[] = {"territory", "jump", "as", "acs", "picket", "hybrid", "exact"};
    g_assert_cmpint(fmc_colony_count(), ==, G_N_ELEMENTS(names));
    for (int i = 0; i < fmc_colony_count(); i++) {
        const FmcColonyClass *colony = fmc_colony_at(i);
        g_assert_true(fmc_colony_find(names[i], NULL) == colony);
        if (colony->paper)
            g_assert_cmpint(colony->max_n, >=, 3000);
    }
    g_assert_cmpstr(fmc_colony_strongest()->name, ==, "hybrid");
    g_assert_cmpstr(fmc_colony_for_teaching()->name, ==, "territory");
}

static void test_defaults(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(76, 1);
    assert_completed(points, "", "algorithm=hybrid salesmen=3 depot=none objective=longest seed=1");
    assert_completed(points, "algorithm=jump",
                     "depot=none alpha=1 beta=2 gamma=1 evaporation=0.1 ants=30 balance=0 trails=1 "
                     "start=first adapt=none polish=none");
    assert_completed(points, "algorithm=as salesmen=5",
                     "depot=1 objective=total min-points=2 max-points=19 beta=4 evaporation=0.5");
    assert_completed(points, "algorithm=acs", "beta=2 evaporation=0.1 q0=0.9 ants=20 polish=none");
    assert_completed(points, "algorithm=picket",
                     "depot=1 objective=norm alpha=1 beta=1 evaporation=0.05 ants=500 elite=35");
}

static void test_defaults_bend_to_the_points(void)
{
    g_autoptr(FmcPoints) two = fixture_random_points(2, 1);
    assert_completed(two, "algorithm=jump", "salesmen=2");
    assert_completed(two, "algorithm=as", "salesmen=1 min-points=1");

    g_autoptr(FmcPoints) points = fixture_random_points(10, 1);
    assert_completed(points, "algorithm=acs salesmen=9", "min-points=1");
    points->depot = 3;
    assert_completed(points, "algorithm=jump", "depot=none");
    assert_completed(points, "algorithm=picket", "depot=4");
    assert_completed(points, "algorithm=exact", "depot=4");
    assert_completed(points, "algorithm=exact depot=none", "depot=none");
}

static void test_depots_set_the_salesmen(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(10, 1);
    assert_completed(points, "algorithm=as depots=4,4", "depot=4 salesmen=2");
    assert_completed(points, "algorithm=as depots=4", "depot=4 salesmen=1");
    assert_completed(points, "algorithm=jump ends=closed work=0", "depot=none");
    fmc_points_set_depots(points, (int[]){1, 5}, 2);
    assert_completed(points, "algorithm=jump", "depot=none salesmen=3");
    assert_completed(points, "algorithm=picket depot=2", "depot=2 salesmen=3");
}

static void test_a_colony_gets_only_what_it_takes(void)
{
    g_autoptr(FmcPoints) points = fmc_points_new(10, FMC_METRIC_MATRIX);
    points->directed = TRUE;
    fmc_points_set_depots(points, (int[]){1, 5}, 2);
    for (int i = 0; i < fmc_colony_count(); i++) {
        const FmcColonyClass *colony = fmc_colony_at(i);
        FmcFeatures features =
            FMC_FEATURE_DIRECTED | (colony->depot == FMC_DEPOT_NEVER ? 0 : FMC_FEATURE_DEPOTS);
        g_autoptr(FmcSettings) settings = fixture_settings("algorithm=%s", colony->name);
        g_autoptr(GError) error = NULL;
        g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, &error);
        if (fmc_colony_takes(colony, features))
            g_assert_cmpint(plan->problem->features, ==, features);
        else
            g_assert_nonnull(strstr(error->message, "these can: "));
    }
}

static void test_refusals(void)
{
    static const struct {
        int n;
        FmcError code;
        const char *settings;
        const char *says;
    } cases[] = {
        {76, FMC_ERROR_INFEASIBLE, "algorithm=as salesmen=5 max-points=10",
         "5 tours of at most 10 cannot cover 75 points"},
        {10, FMC_ERROR_INFEASIBLE, "algorithm=as max-points=2,3,3", "2,3,3 cannot cover 9 points"},
        {10, FMC_ERROR_INFEASIBLE, "algorithm=as max-points=5,5", "each salesman (3), but has 2"},
        {10, FMC_ERROR_INFEASIBLE, "algorithm=acs salesmen=4 min-points=3",
         "4 tours of at least 3 need 12 points, and there are only 9 besides the depot"},
        {3, FMC_ERROR_INFEASIBLE, "algorithm=jump salesmen=4", "there are only 3"},
        {1, FMC_ERROR_INFEASIBLE, "algorithm=picket", "only 0 besides the depot"},
        {0, FMC_ERROR_INFEASIBLE, "", "no points"},
        {201, FMC_ERROR_LIMIT, "algorithm=exact",
         "at most 200 points, and there are 201; use hybrid"},
        {4001, FMC_ERROR_LIMIT, "algorithm=jump", "use hybrid"},
        {10, FMC_ERROR_SETTING, "algorithm=jump q0=0.5", "--q0 0.5; these can: acs"},
        {10, FMC_ERROR_SETTING, "algorithm=jump depot=1", "as, acs, picket, hybrid, exact"},
        {10, FMC_ERROR_SETTING, "algorithm=as depot=none",
         "these can: territory, jump, hybrid, exact"},
        {10, FMC_ERROR_SETTING, "algorithm=as objective=norm", "these can: picket, hybrid, exact"},
        {10, FMC_ERROR_SETTING, "algorithm=picket max-points=5", "as, acs, hybrid, exact"},
        {10, FMC_ERROR_SETTING, "algorithm=bees", "jump, as, acs, picket, hybrid, exact, not"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(FmcPoints) points = fixture_random_points(cases[i].n, 1);
        g_autoptr(GError) error = NULL;
        g_assert_null(try_plan(points, cases[i].settings, &error));
        g_assert_error(error, FMC_ERROR, (int)cases[i].code);
        if (!strstr(error->message, cases[i].says))
            g_test_fail_printf("“%s” lacks “%s”", error->message, cases[i].says);
    }
}

static void test_only_live_settings_go_on(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(10, 1);
    g_autoptr(FmcPoints) others = fixture_random_points(10, 2);
    g_autoptr(FmcPlan) plan = try_plan(points, "algorithm=jump", NULL);
    g_autoptr(FmcPlan) steered = try_plan(points, "algorithm=jump beta=5 ants=3 balance=8", NULL);
    g_autoptr(FmcPlan) resized = try_plan(points, "algorithm=jump salesmen=4", NULL);
    g_autoptr(FmcPlan) moved = try_plan(others, "algorithm=jump", NULL);
    g_assert_true(fmc_plan_can_become(plan, steered));
    g_assert_false(fmc_plan_can_become(plan, resized));
    g_assert_false(fmc_plan_can_become(plan, moved));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plan/registry", test_registry);
    g_test_add_func("/plan/defaults", test_defaults);
    g_test_add_func("/plan/defaults-bend-to-the-points", test_defaults_bend_to_the_points);
    g_test_add_func("/plan/refusals", test_refusals);
    g_test_add_func("/plan/only-live-settings-go-on", test_only_live_settings_go_on);
    g_test_add_func("/plan/depots-set-the-salesmen", test_depots_set_the_salesmen);
    g_test_add_func("/plan/only-what-it-takes", test_a_colony_gets_only_what_it_takes);
    return g_test_run();
}
