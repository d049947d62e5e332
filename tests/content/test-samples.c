#include "colony/plan.h"
#include "content/samples.h"
#include "model/distance.h"

static void test_every_sample_can_run(void)
{
    const int counts[] = {30, 15, 30, 60, 18};
    g_autoptr(FmcSettings) settings = fmc_sample_settings();
    g_assert_cmpint(fmc_sample_count(), ==, G_N_ELEMENTS(counts));
    for (gsize i = 0; i < G_N_ELEMENTS(counts); i++) {
        g_autoptr(FmcPoints) points = fmc_sample_load(fmc_sample_at(i)->id, NULL);
        g_autoptr(FmcPlan) plan = fmc_plan_new(points, settings, NULL);
        g_assert_cmpint(points->n, ==, counts[i]);
        g_assert_cmpstr(points->title, ==, fmc_sample_at(i)->label);
        g_assert_cmpstr(plan->colony->name, ==, "territory");
        g_assert_cmpint(plan->problem->m, ==, 3);
    }
}

static void test_the_first_is_ukraine(void)
{
    g_autoptr(FmcPoints) points = fmc_sample_load(NULL, NULL);
    g_assert_cmpstr(points->names[0], ==, "Kyiv");
    g_assert_cmpstr(points->names[1], ==, "Kharkiv");
    g_assert_cmpfloat_with_epsilon(fmc_distance(points, FALSE, 0, 1), 410, 2);
}

static void test_tasks_have_work_and_switching_times(void)
{
    g_autoptr(FmcPoints) points = fmc_sample_load("tasks", NULL);
    g_assert_cmpstr(points->names[4], ==, "Paint the backdrop");
    g_assert_cmpfloat(points->work[4], ==, 60);
    g_assert_cmpint(points->unit, ==, FMC_UNIT_MINUTES);
    /* Brushes take longer to clean than needles to put away. */
    g_assert_cmpfloat(fmc_distance(points, FALSE, 4, 7), >, fmc_distance(points, FALSE, 7, 4));
}

static void test_unknown_sample(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_sample_load("mars", &error));
    g_assert_error(error, FMC_ERROR, FMC_ERROR_SETTING);
    g_assert_nonnull(strstr(error->message, "ukraine, normal15, normal30, blobs"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/samples/every-sample-can-run", test_every_sample_can_run);
    g_test_add_func("/samples/the-first-is-ukraine", test_the_first_is_ukraine);
    g_test_add_func("/samples/tasks", test_tasks_have_work_and_switching_times);
    g_test_add_func("/samples/unknown", test_unknown_sample);
    return g_test_run();
}
