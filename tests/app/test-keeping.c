/* No run or setting is lost by reopening or restarting. */
#include "saving.h"

static void assert_same_tours(const FmcSolution *a, const FmcSolution *b)
{
    g_assert_cmpmem(a->stops, a->starts[a->m] * sizeof(int), b->stops,
                    b->starts[b->m] * sizeof(int));
}

static void assert_same_pheromone(const FmcSnapshot *first, const FmcSnapshot *second)
{
    const FmcPheromoneLevels *a = first->pheromone[FMC_PHEROMONE_ROUTE];
    const FmcPheromoneLevels *b = second->pheromone[FMC_PHEROMONE_ROUTE];
    g_assert_cmpmem(a->edges, a->count * sizeof *a->edges, b->edges, b->count * sizeof *b->edges);
}

static void test_reopened_run_goes_on_exactly(Desk *desk, gconstpointer unused)
{
    const char *const colonies[] = {"territory", "jump", "as", "acs", "picket"};
    for (gsize i = 0; i < G_N_ELEMENTS(colonies); i++) {
        desk_run_afresh(desk, colonies[i], 20);
        g_autofree char *path = desk_save_to(desk, "at-20.formicary");
        g_autoptr(FmcSnapshot) saved = fmc_snapshot_ref(desk_latest(desk));
        desk_run_to(desk, 60);
        g_autoptr(FmcSnapshot) whole = fmc_snapshot_ref(desk_latest(desk));
        g_free(desk_save_to(desk, "at-60.formicary"));

        desk_open_file(desk, path);
        g_assert_false(fmc_session_is_unsaved(desk->session));
        g_assert_cmpint(desk_iteration(desk), ==, 20);
        assert_same_pheromone(desk_latest(desk), saved);
        desk_run_to(desk, 60);
        assert_same_tours(desk_latest(desk)->best, whole->best);
        assert_same_tours(desk_latest(desk)->iteration_best, whole->iteration_best);
        assert_same_pheromone(desk_latest(desk), whole);
    }
}

static void test_format_1_shows_no_pheromone(Desk *desk, gconstpointer unused)
{
    desk_open_file(
        desk, g_test_get_filename(G_TEST_DIST, "formats", "inputs", "version-1.formicary", NULL));
    g_assert_cmpint(desk_iteration(desk), ==, 2);
    g_assert_null(desk_latest(desk)->pheromone[FMC_PHEROMONE_ROUTE]);
}

static void save_at_once(Desk *desk)
{
    g_assert_null(desk_latest(desk));
    desk_act(desk, "save");
}

static void test_saving_at_once_keeps_the_run(Desk *desk, gconstpointer unused)
{
    const char *const colonies[] = {"jump", "hybrid"};
    for (gsize i = 0; i < G_N_ELEMENTS(colonies); i++) {
        desk_run_afresh(desk, colonies[i], 3);
        g_autoptr(FmcSolution) best = fmc_solution_ref(desk_latest(desk)->best);
        g_autofree char *path = desk_save_to(desk, "at-once.formicary");
        gulong handler =
            g_signal_connect_swapped(desk->session, "opened", G_CALLBACK(save_at_once), desk);
        desk_act(desk, "open-file('%s')", path);
        desk_wait_until_saved(desk);
        g_signal_handler_disconnect(desk->session, handler);

        g_autoptr(FmcReading) reading = read_saved(path);
        g_assert_cmpint(reading->experiment->snapshot->iteration, ==, 3);
        assert_same_tours(reading->experiment->snapshot->best, best);
    }
}

static void test_changing_m_and_back(Desk *desk, gconstpointer unused)
{
    desk_run_afresh(desk, "jump", 20);
    g_autofree char *path = desk_save_to(desk, "m.formicary");
    for (int m = 4; m < 14; m++)
        desk_act(desk, "set(('salesmen','%d'))", m);
    g_assert_true(fmc_session_is_unsaved(desk->session));
    desk_set(desk, "salesmen", "3");
    g_assert_false(fmc_session_is_unsaved(desk->session));
    desk_save(desk);
    g_autoptr(FmcReading) back = read_saved(path);
    g_assert_cmpint(back->experiment->snapshot->iteration, ==, 20);
    g_assert_nonnull(back->experiment->snapshot->checkpoint);
    g_assert_cmpuint(back->experiment->studies->runs->rows->len, ==, 0);

    /* Without going back, the saved run becomes a row. */
    desk_set(desk, "salesmen", "4");
    desk_save(desk);
    g_autoptr(FmcReading) changed = read_saved(path);
    const FmcRunRecord *record = fmc_run_table_row(changed->experiment->studies->runs, 0)->record;
    g_assert_cmpint(record->origin, ==, FMC_ORIGIN_REPLACED);
    assert_same_tours(record->best, back->experiment->snapshot->best);
}

static void test_undo_brings_everything_back(Desk *desk, gconstpointer unused)
{
    desk_run_afresh(desk, "jump", 20);
    desk_act(desk, "pin");
    desk_sweep(desk);
    guint rows = desk_count_rows(desk);
    fmc_session_remove_point(desk->session, 0);
    desk_wait_for_tours(desk);
    desk_act(desk, "undo");
    desk_wait_for_tours(desk);
    g_assert_cmpint(desk_iteration(desk), ==, 20);
    g_assert_cmpuint(desk_count_rows(desk), ==, rows);
    g_assert_nonnull(fmc_study_get_table(fmc_session_get_study(desk->session)));
    g_autoptr(FmcComparison) pins =
        fmc_run_list_compare(fmc_session_get_runs(desk->session),
                             fmc_session_get_points(desk->session), FMC_EFFORT_ITERATIONS);
    g_assert_cmpuint(pins->groups->len, ==, 1);
}

static void test_each_colony_keeps_its_settings(Desk *desk, gconstpointer unused)
{
    desk_set(desk, "algorithm", "acs");
    desk_set(desk, "beta", "7");
    desk_set(desk, "depot", "5");
    desk_set(desk, "algorithm", "jump");
    desk_set(desk, "beta", "1.5");
    desk_set(desk, "salesmen", "4");
    desk_run_afresh(desk, "picket", 2);
    g_autofree char *path = desk_save_to(desk, "colonies.formicary");
    desk_open_file(desk, path);

    desk_set(desk, "algorithm", "acs");
    g_assert_cmpfloat(desk_setting(desk, FMC_SETTING_BETA), ==, 7);
    g_assert_cmpstr(fmc_settings_get_text(fmc_lane_get_chosen(desk->lane), FMC_SETTING_DEPOT), ==,
                    "5");
    g_assert_cmpfloat(desk_setting(desk, FMC_SETTING_SALESMEN), ==, 4);
    desk_set(desk, "algorithm", "jump");
    g_assert_cmpfloat(desk_setting(desk, FMC_SETTING_BETA), ==, 1.5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    desk_start_application();
    desk_add_test("/window/keeping/reopened-run-goes-on-exactly",
                  test_reopened_run_goes_on_exactly);
    desk_add_test("/window/keeping/format-1-shows-no-pheromone", test_format_1_shows_no_pheromone);
    desk_add_test("/window/keeping/saving-at-once-keeps-the-run",
                  test_saving_at_once_keeps_the_run);
    desk_add_test("/window/keeping/changing-m-and-back", test_changing_m_and_back);
    desk_add_test("/window/keeping/undo-brings-everything-back", test_undo_brings_everything_back);
    desk_add_test("/window/keeping/each-colony-keeps-its-settings",
                  test_each_colony_keeps_its_settings);
    return g_test_run();
}
