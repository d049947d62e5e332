#include "model/comparison.h"
#include "run/study/repeats.h"
#include "studies.h"

#include <math.h>

static FmcComparison *compare(const FmcRunTable *table, const FmcPoints *points)
{
    return fmc_comparison_new(table, points, FMC_EFFORT_ITERATIONS, FMC_OBJECTIVE_LONGEST);
}

static void test_seeds_merge(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcRunTable) table = fmc_run_table_new();
    add_run(table, points, QUICK "beta=1 seed=1", TRUE);
    add_run(table, points, QUICK "beta=4 seed=1", TRUE);
    add_run(table, points, QUICK "beta=1 seed=2", TRUE);
    add_run(table, points, QUICK "beta=1 seed=2", TRUE);
    add_run(table, points, QUICK "beta=1 seed=3", FALSE);
    add_run(table, points, QUICK "beta=1 seed=4 iterations=2", TRUE);

    g_autoptr(FmcComparison) comparison = compare(table, points);
    g_assert_cmpuint(comparison->groups->len, ==, 3);
    g_assert_cmpstr(fmc_comparison_group(comparison, 0)->label, ==,
                    "Median of 2 seeds: jump · β 1");
    g_assert_cmpstr(fmc_comparison_group(comparison, 1)->label, ==, "Run 2: jump · β 4");
    g_assert_cmpint(fmc_comparison_group(comparison, 2)->number, ==, 6);
}

static void test_other_points_are_left_out(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcPoints) others = fixture_random_points(15, 2);
    g_autoptr(FmcPoints) read_again = fixture_random_points(15, 1);
    g_autoptr(FmcRunTable) table = fmc_run_table_new();
    add_run(table, others, QUICK "beta=1", TRUE);
    add_run(table, points, QUICK "beta=2", TRUE);

    g_autoptr(FmcComparison) comparison = compare(table, read_again);
    g_assert_cmpuint(comparison->groups->len, ==, 1);
    g_assert_cmpint(fmc_comparison_group(comparison, 0)->number, ==, 2);
    g_assert_cmpint(comparison->unlike, ==, 1);
}

static double best_known_with(const char *second, FmcObjective measure)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcRunTable) table = fmc_run_table_new();
    add_run(table, points, QUICK "beta=1", TRUE);
    add_run(table, points, second, TRUE);
    fmc_run_table_learn(table, fmc_run_table_row(table, 0)->record->problem, 50, 50);
    g_autoptr(FmcComparison) comparison =
        fmc_comparison_new(table, points, FMC_EFFORT_ITERATIONS, measure);
    return comparison->best_known;
}

static void test_optimum_only_where_it_holds(void)
{
    g_assert_cmpfloat(best_known_with(QUICK "beta=2", FMC_OBJECTIVE_LONGEST), ==, 50);
    g_assert_cmpfloat(best_known_with(QUICK "beta=2", FMC_OBJECTIVE_TOTAL), ==, 0);
    g_assert_cmpfloat(best_known_with(QUICK "salesmen=5", FMC_OBJECTIVE_LONGEST), ==, 0);
}

static void test_a_total_is_not_drawn_as_a_longest_tour(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcRunRecord) acs = record_run(points, "algorithm=acs salesmen=3 iterations=9");
    g_autoptr(GArray) spreads =
        fmc_runs_spreads(&acs, 1, FMC_EFFORT_SOLUTIONS, FMC_OBJECTIVE_LONGEST, 0);
    FmcSpread end = g_array_index(spreads, FmcSpread, spreads->len - 1);
    g_assert_cmpfloat(fmc_run_record_result(acs), ==, acs->best->total);
    g_assert_cmpfloat(end.median, ==, acs->best->longest);
    g_assert_cmpfloat(end.effort, ==, 9 * fmc_settings_get_number(acs->settings, FMC_SETTING_ANTS));
}

static void test_median_and_range(void)
{
    /* Seconds and the longest tour. */
    const double curves[3][3][2] = {
        {{1, 90}, {4, 50}, {9, 50}},
        {{2, 80}, {3, 70}, {8, 70}},
        {{1, 60}, {6, 55}, {20, 10}},
    };
    const FmcSpread expected[] = {
        {2, 60, 80, 90}, {3, 60, 70, 90}, {4, 50, 60, 70}, {6, 50, 55, 70}, {8, 50, 55, 70},
    };
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(GPtrArray) records =
        g_ptr_array_new_with_free_func((GDestroyNotify)fmc_run_record_unref);
    for (int run = 0; run < 3; run++) {
        FmcRunRecord *record = record_run(points, QUICK "seed=1");
        g_array_set_size(record->curve, 3);
        for (int i = 0; i < 3; i++)
            g_array_index(record->curve, FmcMilestone, i) =
                (FmcMilestone){{i, i, curves[run][i][0]}, {curves[run][i][1]}};
        g_ptr_array_add(records, record);
    }
    g_autoptr(GArray) spreads = fmc_runs_spreads((FmcRunRecord **)records->pdata, 3,
                                                 FMC_EFFORT_SECONDS, FMC_OBJECTIVE_LONGEST, 0);
    g_assert_cmpmem(spreads->data, spreads->len * sizeof(FmcSpread), expected, sizeof expected);
}

static void test_changes_are_told(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcRunRecord) record = record_run(points, QUICK "beta=5");
    g_array_append_vals(record->changes, &(FmcMark){3, FMC_SETTING_BETA, 5, 2, TRUE}, 1);
    g_autofree char *words = fmc_run_record_describe(record, fmc_setting_bit(FMC_SETTING_ANTS));
    g_assert_cmpstr(words, ==, "jump · β 2 → 5 after iteration 3 · Ants 5");

    g_autoptr(FmcRunTable) table = fmc_run_table_new();
    fmc_run_table_tick(table, fmc_run_table_add(table, record), TRUE);
    g_autoptr(FmcComparison) comparison = compare(table, points);
    g_autoptr(GError) error = NULL;
    g_assert_null(fmc_repeats_start(comparison, 2, NULL, NULL, &error));
    g_assert_nonnull(strstr(error->message, "Run 1 was changed"));
}

static void tick_repeats(gpointer report, gboolean finished, gpointer table)
{
    const GPtrArray *records = ((FmcRepeats *)report)->records;
    for (guint i = 0; finished && i < records->len; i++)
        fmc_run_table_tick(table, fmc_run_table_add(table, records->pdata[i]), TRUE);
}

static void test_more_seeds_join_their_run(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcRunTable) table = fmc_run_table_new();
    add_run(table, points, QUICK "seed=2", TRUE);
    g_autoptr(FmcComparison) before = compare(table, points);
    G_GNUC_UNUSED g_autoptr(FmcBackground) work =
        fmc_repeats_start(before, 2, tick_repeats, table, NULL);
    while (table->rows->len < 3)
        g_main_context_iteration(NULL, TRUE);

    g_autoptr(FmcComparison) after = compare(table, points);
    g_assert_cmpuint(after->groups->len, ==, 1);
    g_autoptr(FmcRunRecord) third = record_run(points, QUICK "seed=3");
    g_assert_true(same_tours(fmc_run_table_row(table, 2)->record->best, third->best));
}

static void test_gaps(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(15, 1);
    g_autoptr(FmcRunTable) table = fmc_run_table_new();
    add_run(table, points, QUICK "beta=0", FALSE);
    int better = add_run(table, points, QUICK "beta=6", FALSE);
    const FmcRunRow *row = fmc_run_table_row(table, 0);
    double result = fmc_run_record_result(row->record);
    g_assert_cmpint(fmc_run_table_gap(table, row).kind, ==, FMC_GAP_TO_BEST_RUN);
    g_assert_cmpfloat(fmc_run_table_gap(table, row).share, >, 0);
    fmc_run_table_remove(table, better);
    g_assert_cmpfloat(fmc_run_table_gap(table, row).share, ==, 0);

    fmc_run_table_learn(table, row->record->problem, result / 4, result / 2);
    g_assert_cmpint(fmc_run_table_gap(table, row).kind, ==, FMC_GAP_TO_BEST_KNOWN);
    g_assert_cmpfloat(fmc_run_table_gap(table, row).share, ==, 1);
    fmc_run_table_learn(table, row->record->problem, result / 2, INFINITY);
    g_assert_cmpint(fmc_run_table_gap(table, row).kind, ==, FMC_GAP_TO_OPTIMUM);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/comparison/seeds-merge", test_seeds_merge);
    g_test_add_func("/comparison/other-points", test_other_points_are_left_out);
    g_test_add_func("/comparison/optimum", test_optimum_only_where_it_holds);
    g_test_add_func("/comparison/one-measure", test_a_total_is_not_drawn_as_a_longest_tour);
    g_test_add_func("/comparison/median-and-range", test_median_and_range);
    g_test_add_func("/comparison/changes", test_changes_are_told);
    g_test_add_func("/comparison/more-seeds", test_more_seeds_join_their_run);
    g_test_add_func("/comparison/gaps", test_gaps);
    return g_test_run();
}
