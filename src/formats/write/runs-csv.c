#include "base/number.h"
#include "formats/write/csv.h"
#include "formats/write/studies.h"
#include "model/equality.h"

static const char *const gap_names[] = {
    [FMC_GAP_TO_BEST_RUN] = "best-run",
    [FMC_GAP_TO_BEST_KNOWN] = "best-known",
    [FMC_GAP_TO_OPTIMUM] = "optimum",
};

static gboolean are_equal_points(gconstpointer a, gconstpointer b)
{
    return fmc_points_equal(a, b);
}

/* For each of the table's problems that has rows, a number from 1. */
static int *number_point_sets(const FmcRunTable *table)
{
    g_autoptr(GPtrArray) sets = g_ptr_array_new();
    int *numbers = g_new0(int, table->problems->len);
    for (guint i = 0; i < table->rows->len; i++) {
        const FmcRunRow *row = fmc_run_table_row(table, i);
        FmcPoints *points = row->record->problem->points;
        guint set = sets->len;
        if (numbers[row->known] > 0)
            continue;
        if (!g_ptr_array_find_with_equal_func(sets, points, are_equal_points, &set))
            g_ptr_array_add(sets, points);
        numbers[row->known] = (int)set + 1;
    }
    return numbers;
}

static void append_value(GString *text, FmcSettingId id, double value)
{
    char number[FMC_NUMBER_SIZE];
    const FmcChoice *choices = fmc_setting_spec(id)->choices;
    g_string_append(text, choices ? choices[(int)value].name : fmc_number_format(number, value));
}

/* "beta 2 to 5 after 20; alpha 1 to 0 after 45" */
static void add_changes(GString *csv, const GArray *changes)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < changes->len; i++) {
        const FmcMark *change = &g_array_index(changes, FmcMark, i);
        g_string_append(text, i > 0 ? "; " : "");
        if (fmc_mark_is_restart(change)) {
            g_string_append(text, "restarted");
        } else {
            g_string_append_printf(text, "%s ", fmc_setting_spec(change->setting)->name);
            if (change->knows_before)
                append_value(text, change->setting, change->before);
            g_string_append(text, change->knows_before ? " to " : "to ");
            append_value(text, change->setting, change->value);
        }
        g_string_append_printf(text, " after %" G_GINT64_FORMAT, change->iteration);
    }
    fmc_csv_add_text(csv, text->str);
}

static void add_outcome(GString *csv, const FmcRunTable *table, const FmcRunRow *row)
{
    const FmcMilestone *end = fmc_run_record_end(row->record);
    FmcGap gap = fmc_run_table_gap(table, row);
    fmc_csv_add_number(csv, fmc_run_record_result(row->record));
    fmc_csv_add_number(csv, 100 * gap.share);
    fmc_csv_add_text(csv, gap_names[gap.kind]);
    for (int measure = 0; measure < FMC_MEASURES; measure++)
        fmc_csv_add_number(csv, end->measures[measure]);
    for (FmcEffort effort = 0; effort < FMC_EFFORT_COUNT; effort++)
        fmc_csv_add_number(csv, end->efforts[effort]);
    fmc_csv_end_row(csv);
}

static void add_heading(GString *csv, const FmcRunTable *table, gboolean *used)
{
    g_string_append(csv, "run,origin,point_set,title,n,");
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        /* The limit on iterations would share its name with their count. */
        for (guint i = 0; i < table->rows->len && !used[id] && id != FMC_SETTING_ITERATIONS; i++)
            used[id] = fmc_settings_has(fmc_run_table_row(table, i)->record->settings, id);
        if (used[id])
            fmc_csv_add_text(csv, fmc_setting_spec(id)->name);
    }
    g_string_append(csv, "changes,result,gap_percent,gap_to,longest,total,norm,");
    for (FmcEffort effort = 0; effort < FMC_EFFORT_COUNT; effort++)
        fmc_csv_add_text(csv, fmc_effort_name(effort));
    fmc_csv_end_row(csv);
}

GBytes *fmc_write_runs_csv(const FmcRunTable *table)
{
    GString *csv = g_string_new(NULL);
    gboolean used[FMC_SETTING_COUNT] = {0};
    add_heading(csv, table, used);
    g_autofree int *point_sets = number_point_sets(table);
    for (guint i = 0; i < table->rows->len; i++) {
        const FmcRunRow *row = fmc_run_table_row(table, i);
        const FmcRunRecord *record = row->record;
        const FmcPoints *points = record->problem->points;
        fmc_csv_add_number(csv, row->number);
        fmc_csv_add_text(csv, fmc_origin_name(record->origin));
        fmc_csv_add_number(csv, point_sets[row->known]);
        fmc_csv_add_text(csv, points->title ? points->title : "");
        fmc_csv_add_number(csv, points->n);
        for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
            const char *text = fmc_settings_get_text(record->settings, id);
            if (used[id])
                fmc_csv_add_text(csv, text ? text : "");
        }
        add_changes(csv, record->changes);
        add_outcome(csv, table, row);
    }
    return fmc_csv_finish(csv);
}
