#include "formats/read.h"
#include "formats/write/studies.h"
#include "studies.h"

static FmcStudies *studies_of_every_kind(FmcPoints *points)
{
    g_autoptr(FmcPoints) others = fixture_random_points(9, 2);
    others->title = g_strdup("Nine");
    FmcStudies *studies = fmc_studies_new();
    add_run(studies->runs, points, QUICK "beta=1", TRUE);
    fmc_run_table_remove_ticked(studies->runs);
    add_run(studies->runs, others, "algorithm=acs salesmen=2 iterations=3", TRUE);

    g_autoptr(FmcRunRecord) steered = record_run(points, QUICK "beta=5");
    g_array_append_vals(steered->changes, &(FmcMark){3, FMC_SETTING_BETA, 5, 2, TRUE}, 1);
    fmc_run_table_add(studies->runs, steered);
    fmc_run_table_learn(studies->runs, steered->problem, 100, 101);
    g_ptr_array_add(studies->sweeps, small_sweep(points));
    g_ptr_array_add(studies->tunings, small_tuning(points));
    return studies;
}

static GBytes *save(FmcPoints *points, FmcStudies *studies)
{
    return fmc_write_experiment(
        &(FmcExperiment){.points = points, .view = fmc_view_default(), .studies = studies});
}

static void assert_same_bytes(GBytes *first, GBytes *second)
{
    g_autoptr(GBytes) a = first;
    g_autoptr(GBytes) b = second;
    g_autofree char *text_a = g_strndup(g_bytes_get_data(a, NULL), g_bytes_get_size(a));
    g_autofree char *text_b = g_strndup(g_bytes_get_data(b, NULL), g_bytes_get_size(b));
    g_assert_cmpstr(text_a, ==, text_b);
}

static void test_everything_comes_back(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    points->title = g_strdup("Fifteen");
    g_autoptr(FmcStudies) studies = studies_of_every_kind(points);
    g_autoptr(GBytes) bytes = save(points, studies);
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcReading) reading = fmc_read_bytes(bytes, "x.formicary", NULL, NULL, &error);
    g_assert_no_error(error);
    FmcStudies *back = reading->experiment->studies;

    const FmcRunRow *first = fmc_run_table_row(back->runs, 0);
    g_assert_cmpint(first->number, ==, 2);
    g_assert_true(first->ticked);
    g_assert_cmpint(first->record->problem->n, ==, 9);
    g_assert_true(
        same_tours(first->record->best, fmc_run_table_row(studies->runs, 0)->record->best));
    assert_same_bytes(fmc_write_runs_csv(back->runs), fmc_write_runs_csv(studies->runs));
    assert_same_bytes(fmc_write_tuning_json(back->tunings->pdata[0]),
                      fmc_write_tuning_json(studies->tunings->pdata[0]));
    g_assert_cmpfloat(((FmcSweepTable *)back->sweeps->pdata[0])->start->median, ==,
                      ((FmcSweepTable *)studies->sweeps->pdata[0])->start->median);
    assert_same_bytes(save(reading->points, back), g_bytes_ref(bytes));
}

static void test_damage_is_named(void)
{
    const char *cases[][3] = {
        {"\"origin\":\"pin\"", "\"origin\":\"?\"", "runs"},
        {"\"number\":3", "\"number\":2", "runs"},
        {"\"values\":[1,3,5]", "\"values\":[1,3,500]", "sweeps"},
        {"\"budget\":60", "\"budget\":6", "tunings"},
        {"\"points\":1,", "\"points\":7,", "problems"},
    };
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcStudies) studies = studies_of_every_kind(points);
    g_autoptr(GBytes) whole = save(points, studies);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        GString *text =
            g_string_new_len(g_bytes_get_data(whole, NULL), (gssize)g_bytes_get_size(whole));
        g_assert_cmpuint(g_string_replace(text, cases[i][0], cases[i][1], 1), ==, 1);
        g_autoptr(GBytes) bytes = g_string_free_to_bytes(text);
        g_autoptr(GError) error = NULL;
        g_assert_null(fmc_read_bytes(bytes, "x.formicary", NULL, NULL, &error));
        g_assert_nonnull(strstr(error->message, cases[i][2]));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/saving/everything-comes-back", test_everything_comes_back);
    g_test_add_func("/saving/damage-is-named", test_damage_is_named);
    return g_test_run();
}
