/* The band and the median of several runs' curves, against looking each run up afresh. */
#include "model/comparison.h"
#include "support/fixtures.h"
#include "support/shapes.h"

#include <math.h>

enum {
    MOST_RUNS = 5,
};

/* Efforts and lengths are small whole numbers, so that runs often change at the same moment. */
static FmcRunRecord *draw_record(FmcProblem *problem, FmcRandom *random)
{
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    FmcRunRecord *record = fmc_run_record_new_empty(FMC_ORIGIN_PIN, problem, settings);
    FmcMilestone milestone = {.measures = {100}};
    for (int left = fixture_awkward_count(1, 12, random); left > 0; left--) {
        milestone.efforts[0] += fmc_random_below(random, 4);
        milestone.measures[0] -= fmc_random_below(random, 3);
        g_array_append_val(record->curve, milestone);
    }
    return record;
}

/* NAN before the run's start and after its end. */
static double length_at(const FmcRunRecord *record, double effort)
{
    double length = NAN;
    for (guint i = 0; i < record->curve->len; i++)
        if (g_array_index(record->curve, FmcMilestone, i).efforts[0] <= effort)
            length = g_array_index(record->curve, FmcMilestone, i).measures[0];
    return effort <= fmc_run_record_end(record)->efforts[0] ? length : NAN;
}

static const FmcSpread *spread_at(const GArray *spreads, double effort)
{
    const FmcSpread *found = NULL;
    for (guint i = 0; i < spreads->len; i++)
        if (g_array_index(spreads, FmcSpread, i).effort <= effort)
            found = &g_array_index(spreads, FmcSpread, i);
    return found && effort <= g_array_index(spreads, FmcSpread, spreads->len - 1).effort ? found
                                                                                         : NULL;
}

static void check_spreads(FmcRunRecord *const *records, int count)
{
    g_autoptr(GArray) spreads = fmc_runs_spreads(records, count, 0, 0, 0);
    for (int effort = 0; effort < 40; effort++) {
        double lengths[MOST_RUNS] = {0};
        gboolean all_under_way = TRUE;
        for (int i = 0; i < count; i++) {
            lengths[i] = length_at(records[i], effort);
            all_under_way &= !isnan(lengths[i]);
        }
        const FmcSpread *spread = spread_at(spreads, effort);
        g_assert_cmpint(spread != NULL, ==, all_under_way);
        if (!spread)
            continue;
        fixture_sort(lengths, count);
        g_assert_cmpfloat(spread->low, ==, lengths[0]);
        g_assert_cmpfloat(spread->median, ==, (lengths[(count - 1) / 2] + lengths[count / 2]) / 2);
        g_assert_cmpfloat(spread->high, ==, lengths[count - 1]);
    }
}

static void test_against_each_run(void)
{
    g_autoptr(FmcPoints) points = fixture_random_points(3, 1);
    g_autoptr(FmcProblem) problem = fixture_problem(points, "");
    for (int seed = 0; seed < 1000; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(GPtrArray) records =
            g_ptr_array_new_with_free_func((GDestroyNotify)fmc_run_record_unref);
        for (int i = 0; i <= seed % MOST_RUNS; i++)
            g_ptr_array_add(records, draw_record(problem, &random));
        check_spreads((FmcRunRecord **)records->pdata, (int)records->len);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/spreads/against-each-run", test_against_each_run);
    return g_test_run();
}
