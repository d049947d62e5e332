#include "app/runs/run-columns.h"

#include "model/equality.h"
#include "model/tour-limits.h"
#include "model/unit.h"

#include <glib/gi18n.h>

static int compare_values(double a, double b)
{
    return (a > b) - (a < b);
}

static FmcCellText describe_number(const FmcRunCell *cell)
{
    return (FmcCellText){g_strdup_printf("%d", cell->row->number),
                         g_strdup(_(fmc_origin_label(cell->row->record->origin)))};
}

static int compare_numbers(const FmcRunTable *table, const FmcRunRow *a, const FmcRunRow *b)
{
    return compare_values(a->number, b->number);
}

static FmcCellText describe_settings(const FmcRunCell *cell)
{
    const FmcPoints *points = cell->row->record->problem->points;
    /* The objective is left out here, since the result's column names it. */
    FmcSettingSet told = cell->differing & ~fmc_setting_bit(FMC_SETTING_OBJECTIVE);
    FmcCellText words = {fmc_run_record_describe(cell->row->record, told)};
    if (!fmc_points_equal(points, cell->open_points))
        words.detail = g_strdup_printf(
            ngettext("Other points: %s, %d point", "Other points: %s, %d points", points->n),
            points->title ? points->title : _("Untitled"), points->n);
    return words;
}

static int compare_settings(const FmcRunTable *table, const FmcRunRow *a, const FmcRunRow *b)
{
    int order = 0;
    for (FmcSettingId id = 0; order == 0 && id < FMC_SETTING_COUNT; id++)
        order = fmc_setting_spec(id)->type > FMC_TYPE_CHOICE
                    ? g_strcmp0(fmc_settings_get_text(a->record->settings, id),
                                fmc_settings_get_text(b->record->settings, id))
                    : compare_values(fmc_settings_get_number(a->record->settings, id),
                                     fmc_settings_get_number(b->record->settings, id));
    return order;
}

static double seed_of(const FmcRunRow *row)
{
    return fmc_settings_get_number(row->record->settings, FMC_SETTING_SEED);
}

static FmcCellText describe_seed(const FmcRunCell *cell)
{
    return (FmcCellText){g_strdup_printf("%.0f", seed_of(cell->row))};
}

static int compare_seeds(const FmcRunTable *table, const FmcRunRow *a, const FmcRunRow *b)
{
    return compare_values(seed_of(a), seed_of(b));
}

static FmcCellText describe_result(const FmcRunCell *cell)
{
    const FmcProblem *problem = cell->row->record->problem;
    const FmcChoice *objectives = fmc_setting_spec(FMC_SETTING_OBJECTIVE)->choices;
    return (FmcCellText){fmc_unit_format(problem->unit, fmc_run_record_result(cell->row->record)),
                         g_strdup(_(objectives[problem->objective].label))};
}

/* A total is not better or worse than a longest tour, so each objective stays together. */
static int compare_results(const FmcRunTable *table, const FmcRunRow *a, const FmcRunRow *b)
{
    int order = compare_values(a->record->problem->objective, b->record->problem->objective);
    return order != 0
               ? order
               : compare_values(fmc_run_record_result(a->record), fmc_run_record_result(b->record));
}

static FmcCellText describe_gap(const FmcRunCell *cell)
{
    static const char *const bases[] = {
        [FMC_GAP_TO_BEST_RUN] = N_("to the best row"),
        [FMC_GAP_TO_BEST_KNOWN] = N_("to the best known"),
        [FMC_GAP_TO_OPTIMUM] = N_("to the optimum"),
    };
    FmcGap gap = fmc_run_table_gap(cell->table, cell->row);
    /* A gap above 0 is never shown as 0. */
    double percent = gap.share > 0 ? MAX(0.01, 100 * gap.share) : 0;
    return (FmcCellText){g_strdup_printf("%'.*f%%", percent > 0 && percent < 1 ? 2 : 1, percent),
                         fmc_limits_qualify(cell->row->record->problem, _(bases[gap.kind]))};
}

static int compare_gaps(const FmcRunTable *table, const FmcRunRow *a, const FmcRunRow *b)
{
    return compare_values(fmc_run_table_gap(table, a).share, fmc_run_table_gap(table, b).share);
}

static double effort_of(const FmcRunRow *row, FmcEffort effort)
{
    return fmc_run_record_end(row->record)->efforts[effort];
}

static FmcCellText describe_time(const FmcRunCell *cell)
{
    double seconds = effort_of(cell->row, FMC_EFFORT_SECONDS);
    long long iterations = (long long)effort_of(cell->row, FMC_EFFORT_ITERATIONS);
    return (FmcCellText){
        g_strdup_printf(_("%'.*f s"), seconds < 1 ? 3 : 1, seconds),
        g_strdup_printf(ngettext("%'lld iteration", "%'lld iterations", iterations), iterations)};
}

static int compare_times(const FmcRunTable *table, const FmcRunRow *a, const FmcRunRow *b)
{
    return compare_values(effort_of(a, FMC_EFFORT_SECONDS), effort_of(b, FMC_EFFORT_SECONDS));
}

const FmcRunColumn *fmc_run_columns(void)
{
    static const FmcRunColumn columns[] = {
        {N_("No."), describe_number, compare_numbers},
        {N_("Settings"), describe_settings, compare_settings, TRUE},
        {N_("Seed"), describe_seed, compare_seeds},
        {N_("Result"), describe_result, compare_results},
        {N_("Gap"), describe_gap, compare_gaps},
        {N_("Time"), describe_time, compare_times},
        {NULL},
    };
    return columns;
}
