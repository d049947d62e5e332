/* The table of runs in an experiment. */
#include "formats/json/experiment-history.h"
#include "formats/json/experiment-tours.h"
#include "formats/json/members.h"
#include "formats/json/study-parts.h"
#include "formats/json/writer.h"

#include <math.h>

enum {
    MILESTONE_NUMBERS = FMC_EFFORT_COUNT + FMC_MEASURES,
    MOST_ROW_NUMBER = G_MAXINT / 2,
};

static double to_six_digits(double value)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    return g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.6g", value), NULL);
}

/* The end is the run's result, and exact. The rest is only drawn, so fewer digits do. */
static void add_curve(GString *json, const GArray *curve)
{
    fmc_json_open(json, "curve", '[');
    for (guint i = 0; i < curve->len; i++) {
        const FmcMilestone *milestone = &g_array_index(curve, FmcMilestone, i);
        double numbers[MILESTONE_NUMBERS];
        memcpy(numbers, milestone->efforts, sizeof milestone->efforts);
        memcpy(numbers + FMC_EFFORT_COUNT, milestone->measures, sizeof milestone->measures);
        for (int k = FMC_EFFORT_SECONDS; i + 1 < curve->len && k < MILESTONE_NUMBERS; k++)
            numbers[k] = to_six_digits(numbers[k]);
        fmc_json_add_numbers(json, NULL, numbers, MILESTONE_NUMBERS);
    }
    fmc_json_close(json, ']');
}

static void add_record(GString *json, const FmcRunRecord *record, FmcProblemList *list)
{
    fmc_json_add_string(json, "origin", fmc_origin_name(record->origin));
    fmc_json_add_setup(json, record->problem, record->settings, list);
    if (record->changes->len > 0) {
        g_autoptr(FmcHistory) history = fmc_history_new();
        g_array_append_vals(history->marks, record->changes->data, record->changes->len);
        fmc_json_add_history(json, "changes", history);
    }
    add_curve(json, record->curve);
    fmc_json_add_solution(json, "best", record->best);
    fmc_json_add_colours(json, "colours", record->colours, record->best);
}

void fmc_json_add_run_table(GString *json, const FmcRunTable *table, FmcProblemList *list)
{
    g_autofree gboolean *told = g_new0(gboolean, table->problems->len);
    fmc_json_open(json, "runs", '[');
    for (guint i = 0; i < table->rows->len; i++) {
        const FmcRunRow *row = fmc_run_table_row(table, i);
        const FmcKnownProblem *known = &g_array_index(table->problems, FmcKnownProblem, row->known);
        fmc_json_open(json, NULL, '{');
        fmc_json_add_number(json, "number", row->number);
        if (row->ticked)
            fmc_json_add_boolean(json, "ticked", TRUE);
        add_record(json, row->record, list);
        if (!told[row->known]) {
            fmc_json_add_number(json, "lower_bound", known->lower_bound);
            fmc_json_add_number(json, "reference", known->reference);
            told[row->known] = TRUE;
        }
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
}

static gboolean read_curve(const FmcJson *list, FmcRunRecord *record)
{
    double iteration = 0;
    for (const FmcJson *item = fmc_json_first(list); item; item = fmc_json_next(item)) {
        double numbers[MILESTONE_NUMBERS];
        if (!fmc_json_read_numbers(item, numbers, MILESTONE_NUMBERS))
            return FALSE;
        FmcMilestone milestone;
        memcpy(milestone.efforts, numbers, sizeof milestone.efforts);
        memcpy(milestone.measures, numbers + FMC_EFFORT_COUNT, sizeof milestone.measures);
        double next = milestone.efforts[FMC_EFFORT_ITERATIONS];
        if (!(next >= iteration && next <= (double)FMC_JSON_MAX_COUNT) ||
            isnan(milestone.measures[record->problem->objective]))
            return FALSE;
        iteration = next;
        g_array_append_val(record->curve, milestone);
    }
    return record->curve->len > 0;
}

static gboolean read_changes(const FmcJson *object, FmcRunRecord *record)
{
    g_autoptr(FmcHistory) history = fmc_history_new();
    if (object && !fmc_json_read_history(object, history))
        return FALSE;
    g_array_append_vals(record->changes, history->marks->data, history->marks->len);
    return TRUE;
}

static gboolean read_tours(const FmcJson *object, FmcRunRecord *record)
{
    const FmcJson *tours = fmc_json_member(object, "best");
    record->best = tours ? fmc_json_read_solution(tours, record->problem) : NULL;
    if (record->best)
        record->colours = fmc_json_read_colours(fmc_json_member(object, "colours"), record->best,
                                                record->problem);
    return !tours || record->best;
}

static FmcRunRecord *read_record(const FmcJson *object, FmcProblemList *list)
{
    const char *name = fmc_json_string(fmc_json_member(object, "origin"));
    FmcOrigin origin = 0;
    while (origin < FMC_ORIGIN_COUNT && g_strcmp0(name, fmc_origin_name(origin)) != 0)
        origin++;
    FmcProblem *problem = NULL;
    g_autoptr(FmcSettings) settings = fmc_json_read_setup(object, list, &problem);
    if (!settings || origin == FMC_ORIGIN_COUNT)
        return NULL;
    g_autoptr(FmcRunRecord) record = fmc_run_record_new_empty(origin, problem, settings);
    gboolean valid = read_curve(fmc_json_member(object, "curve"), record) &&
                     read_changes(fmc_json_member(object, "changes"), record) &&
                     read_tours(object, record);
    return valid ? g_steal_pointer(&record) : NULL;
}

gboolean fmc_json_read_run_table(const FmcJson *object, FmcProblemList *list, FmcRunTable *table)
{
    const FmcJson *rows = fmc_json_member(object, "runs");
    for (const FmcJson *row = fmc_json_first(rows); row; row = fmc_json_next(row)) {
        gint64 number = 0;
        g_autoptr(FmcRunRecord) record = read_record(row, list);
        if (!record || !fmc_json_integer(fmc_json_member(row, "number"), table->last_number + 1,
                                         MOST_ROW_NUMBER, &number))
            return FALSE;
        table->last_number = (int)number - 1;
        fmc_run_table_tick(table, fmc_run_table_add(table, record),
                           fmc_json_is_true(fmc_json_member(row, "ticked")));
        fmc_run_table_learn(table, record->problem,
                            fmc_json_number_within(row, "lower_bound", 0, G_MAXDOUBLE, 0),
                            fmc_json_number_within(row, "reference", 0, G_MAXDOUBLE, INFINITY));
    }
    return fmc_json_is(rows, FMC_JSON_ARRAY);
}
