#include "model/comparison.h"

#include "base/statistics.h"
#include "model/equality.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static void group_clear(gpointer data)
{
    FmcRunGroup *group = data;
    g_ptr_array_unref(group->records);
    g_free(group->label);
}

/* The problem whose lengths the others' must compare with; NULL if no row is ticked. */
static const FmcProblem *leading_problem(const FmcRunTable *table, const FmcPoints *points)
{
    const FmcProblem *first = NULL;
    for (guint i = 0; i < table->rows->len; i++) {
        const FmcRunRow *row = fmc_run_table_row(table, i);
        if (row->ticked && points && fmc_points_equal(row->record->problem->points, points))
            return row->record->problem;
        first = first || !row->ticked ? first : row->record->problem;
    }
    return first;
}

/* A short run would cut the median of long ones short. */
static gboolean last_alike(const FmcRunRecord *a, const FmcRunRecord *b)
{
    if (fmc_run_record_ran_out_of_time(a) && fmc_run_record_ran_out_of_time(b))
        return fmc_settings_agree(a->settings, b->settings, FMC_SETTING_TIME);
    return fmc_run_record_end(a)->efforts[FMC_EFFORT_ITERATIONS] ==
           fmc_run_record_end(b)->efforts[FMC_EFFORT_ITERATIONS];
}

static gboolean have_same_seed(gconstpointer a, gconstpointer b)
{
    return fmc_settings_agree(((const FmcRunRecord *)a)->settings,
                              ((const FmcRunRecord *)b)->settings, FMC_SETTING_SEED);
}

static void add_row(FmcComparison *comparison, const FmcRunRow *row)
{
    for (guint i = 0; i < comparison->groups->len; i++) {
        GPtrArray *records = fmc_comparison_group(comparison, i)->records;
        if (!fmc_run_records_repeat(records->pdata[0], row->record) ||
            !last_alike(records->pdata[0], row->record))
            continue;
        if (!g_ptr_array_find_with_equal_func(records, row->record, have_same_seed, NULL))
            g_ptr_array_add(records, fmc_run_record_ref(row->record));
        return;
    }
    if (comparison->groups->len == FMC_COMPARISON_MOST_GROUPS) {
        comparison->surplus++;
        return;
    }
    FmcRunGroup group = {g_ptr_array_new_with_free_func((GDestroyNotify)fmc_run_record_unref),
                         row->number};
    g_ptr_array_add(group.records, fmc_run_record_ref(row->record));
    g_array_append_val(comparison->groups, group);
}

char *fmc_run_group_describe(const FmcRunGroup *group, FmcSettingSet told)
{
    int seeds = (int)group->records->len;
    g_autofree char *settings = fmc_run_record_describe(group->records->pdata[0], told);
    if (seeds == 1)
        return g_strdup_printf(_("Run %d: %s"), group->number, settings);
    return g_strdup_printf(ngettext("Median of %d seed: %s", "Median of %d seeds: %s", seeds),
                           seeds, settings);
}

static void label_groups(FmcComparison *comparison, const GPtrArray *firsts)
{
    FmcSettingSet differing = fmc_run_records_differences(firsts);
    for (guint i = 0; i < firsts->len; i++) {
        FmcRunGroup *group = &g_array_index(comparison->groups, FmcRunGroup, i);
        group->label = fmc_run_group_describe(group, differing);
    }
}

static void find_best_known(FmcComparison *comparison, const FmcRunTable *table,
                            const GPtrArray *firsts)
{
    const FmcRunRow *row = fmc_run_table_find(table, fmc_comparison_group(comparison, 0)->number);
    const FmcProblem *problem = row->record->problem;
    for (guint i = 0; i < firsts->len; i++)
        if (!fmc_problems_equal(problem, ((FmcRunRecord *)firsts->pdata[i])->problem))
            return;
    FmcGap gap = fmc_run_table_gap(table, row);
    if (problem->objective == comparison->measure && gap.kind != FMC_GAP_TO_BEST_RUN) {
        comparison->best_known = gap.base;
        comparison->proven = gap.kind == FMC_GAP_TO_OPTIMUM;
    }
}

FmcComparison *fmc_comparison_new(const FmcRunTable *table, const FmcPoints *points,
                                  FmcEffort effort, FmcObjective measure)
{
    FmcComparison *comparison = g_new(FmcComparison, 1);
    *comparison = (FmcComparison){g_array_new(FALSE, FALSE, sizeof(FmcRunGroup)), effort, measure};
    g_array_set_clear_func(comparison->groups, group_clear);
    const FmcProblem *leading = leading_problem(table, points);
    if (!leading)
        return comparison;
    for (guint i = 0; i < table->rows->len; i++) {
        const FmcRunRow *row = fmc_run_table_row(table, i);
        if (row->ticked && fmc_problems_compare(leading, row->record->problem))
            add_row(comparison, row);
        else if (row->ticked)
            comparison->unlike++;
    }
    g_autoptr(GPtrArray) firsts = g_ptr_array_new();
    for (guint i = 0; i < comparison->groups->len; i++)
        g_ptr_array_add(firsts, fmc_comparison_group(comparison, i)->records->pdata[0]);
    label_groups(comparison, firsts);
    find_best_known(comparison, table, firsts);
    return comparison;
}

void fmc_comparison_free(FmcComparison *comparison)
{
    g_array_unref(comparison->groups);
    g_free(comparison);
}

static int compare_ends(gconstpointer a, gconstpointer b, gpointer measure)
{
    double first = fmc_run_record_end(*(FmcRunRecord **)a)->measures[*(FmcObjective *)measure];
    double second = fmc_run_record_end(*(FmcRunRecord **)b)->measures[*(FmcObjective *)measure];
    return (first > second) - (first < second);
}

FmcRunRecord *fmc_run_group_typical(const FmcRunGroup *group, FmcObjective measure)
{
    g_autoptr(GPtrArray) sorted = g_ptr_array_new();
    g_ptr_array_extend(sorted, group->records, NULL, NULL);
    g_ptr_array_sort_with_data(sorted, compare_ends, &measure);
    return sorted->pdata[sorted->len / 2];
}

/* One run, followed milestone by milestone. */
typedef struct {
    const FmcMilestone *next, *last;
} Cursor;

/* Takes the milestones up to `at`, and returns the effort of the next. */
static double advance(Cursor *cursor, FmcEffort effort, FmcObjective measure, double at,
                      double *value)
{
    for (; cursor->next <= cursor->last; cursor->next++) {
        double reached = cursor->next->efforts[effort];
        if (isnan(reached) || isnan(cursor->next->measures[measure]))
            continue;
        if (reached > at)
            return reached;
        *value = cursor->next->measures[measure];
    }
    return INFINITY;
}

GArray *fmc_runs_spreads(FmcRunRecord *const *records, int count, FmcEffort effort,
                         FmcObjective measure, double least_step)
{
    g_autofree Cursor *cursors = g_new(Cursor, count);
    g_autofree double *values = g_new0(double, count);
    double at = 0;
    double end = INFINITY;
    for (int i = 0; i < count; i++) {
        cursors[i] =
            (Cursor){(const FmcMilestone *)records[i]->curve->data, fmc_run_record_end(records[i])};
        at = fmax(at, advance(&cursors[i], effort, measure, -1, &values[i]));
        end = fmin(end, cursors[i].last->efforts[effort]);
    }
    GArray *spreads = g_array_new(FALSE, FALSE, sizeof(FmcSpread));
    for (gboolean more = isfinite(at) && at <= end; more;) {
        double next = INFINITY;
        for (int i = 0; i < count; i++)
            next = fmin(next, advance(&cursors[i], effort, measure, at, &values[i]));
        FmcSpread spread = {at, fmc_quantile(values, count, 0), fmc_quantile(values, count, 0.5),
                            fmc_quantile(values, count, 1)};
        g_array_append_val(spreads, spread);
        more = at < end && isfinite(next);
        at = fmin(end, fmax(next, at + least_step));
    }
    return spreads;
}
