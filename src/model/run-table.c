#include "model/run-table.h"

#include "model/equality.h"

#include <math.h>

/* The same tours summed in another order differ in their last digits. */
#define ROUNDING 1e-9

static void row_clear(gpointer row)
{
    g_clear_pointer(&((FmcRunRow *)row)->record, fmc_run_record_unref);
}

static void known_clear(gpointer known)
{
    fmc_problem_unref(((FmcKnownProblem *)known)->problem);
}

static FmcKnownProblem *known_at(const FmcRunTable *table, int index)
{
    return &g_array_index(table->problems, FmcKnownProblem, index);
}

FmcRunTable *fmc_run_table_new(void)
{
    FmcRunTable *table = g_new0(FmcRunTable, 1);
    table->rows = g_array_new(FALSE, FALSE, sizeof(FmcRunRow));
    table->problems = g_array_new(FALSE, FALSE, sizeof(FmcKnownProblem));
    g_array_set_clear_func(table->rows, row_clear);
    g_array_set_clear_func(table->problems, known_clear);
    return table;
}

FmcRunTable *fmc_run_table_copy(const FmcRunTable *table)
{
    FmcRunTable *copy = fmc_run_table_new();
    copy->last_number = table->last_number;
    g_array_append_vals(copy->rows, table->rows->data, table->rows->len);
    g_array_append_vals(copy->problems, table->problems->data, table->problems->len);
    for (guint i = 0; i < copy->rows->len; i++)
        fmc_run_record_ref(fmc_run_table_row(copy, i)->record);
    for (int i = 0; i < (int)copy->problems->len; i++)
        fmc_problem_ref(known_at(copy, i)->problem);
    return copy;
}

void fmc_run_table_free(FmcRunTable *table)
{
    g_array_unref(table->rows);
    g_array_unref(table->problems);
    g_free(table);
}

static int find_problem(const FmcRunTable *table, const FmcProblem *problem)
{
    int index = (int)table->problems->len - 1;
    while (index >= 0 && !fmc_problems_equal(known_at(table, index)->problem, problem))
        index--;
    return index;
}

static void note_result(FmcRunTable *table, const FmcRunRow *row)
{
    FmcKnownProblem *known = known_at(table, row->known);
    known->best_run = fmin(known->best_run, fmc_run_record_result(row->record));
}

int fmc_run_table_add(FmcRunTable *table, FmcRunRecord *record)
{
    int index = find_problem(table, record->problem);
    if (index < 0) {
        FmcKnownProblem first = {fmc_problem_ref(record->problem), 0, INFINITY, INFINITY};
        index = (int)table->problems->len;
        g_array_append_val(table->problems, first);
    }
    FmcRunRow row = {++table->last_number, index, fmc_run_record_ref(record)};
    g_array_append_val(table->rows, row);
    note_result(table, &row);
    return row.number;
}

gboolean fmc_run_table_replace(FmcRunTable *table, int number, FmcRunRecord *record)
{
    FmcRunRow *row = (FmcRunRow *)fmc_run_table_find(table, number);
    if (!row)
        return FALSE;
    fmc_run_record_unref(row->record);
    row->record = fmc_run_record_ref(record);
    note_result(table, row);
    return TRUE;
}

gboolean fmc_run_table_tick(FmcRunTable *table, int number, gboolean ticked)
{
    FmcRunRow *row = (FmcRunRow *)fmc_run_table_find(table, number);
    if (!row || row->ticked == ticked)
        return FALSE;
    row->ticked = ticked;
    return TRUE;
}

static void find_best_runs(FmcRunTable *table)
{
    for (int i = 0; i < (int)table->problems->len; i++)
        known_at(table, i)->best_run = INFINITY;
    for (guint i = 0; i < table->rows->len; i++)
        note_result(table, fmc_run_table_row(table, i));
}

void fmc_run_table_remove(FmcRunTable *table, int number)
{
    const FmcRunRow *row = fmc_run_table_find(table, number);
    if (!row)
        return;
    g_array_remove_index(table->rows, row - fmc_run_table_row(table, 0));
    find_best_runs(table);
}

void fmc_run_table_remove_ticked(FmcRunTable *table)
{
    guint kept = 0;
    for (guint i = 0; i < table->rows->len; i++) {
        FmcRunRow *slot = &g_array_index(table->rows, FmcRunRow, i);
        FmcRunRow row = *slot;
        slot->record = NULL;
        if (row.ticked)
            row_clear(&row);
        else
            g_array_index(table->rows, FmcRunRow, kept++) = row;
    }
    g_array_set_size(table->rows, kept);
    find_best_runs(table);
}

static int compare_numbers(const void *number, const void *row)
{
    return *(const int *)number - ((const FmcRunRow *)row)->number;
}

const FmcRunRow *fmc_run_table_find(const FmcRunTable *table, int number)
{
    if (table->rows->len == 0)
        return NULL;
    return bsearch(&number, table->rows->data, table->rows->len, sizeof(FmcRunRow),
                   compare_numbers);
}

const FmcKnownProblem *fmc_run_table_known(const FmcRunTable *table, const FmcProblem *problem)
{
    int index = find_problem(table, problem);
    return index >= 0 ? known_at(table, index) : NULL;
}

gboolean fmc_run_table_learn(FmcRunTable *table, const FmcProblem *problem, double lower_bound,
                             double reference)
{
    int index = find_problem(table, problem);
    if (index < 0)
        return FALSE;
    FmcKnownProblem *known = known_at(table, index);
    gboolean news = lower_bound > known->lower_bound || reference < known->reference;
    known->lower_bound = fmax(known->lower_bound, lower_bound);
    known->reference = fmin(known->reference, reference);
    return news;
}

gboolean fmc_run_table_learn_from(FmcRunTable *table, const FmcSnapshot *snapshot)
{
    gboolean proven = FALSE;
    double known = fmc_snapshot_best_known(snapshot, &proven);
    return fmc_run_table_learn(table, snapshot->problem, proven ? known : snapshot->lower_bound,
                               known > 0 ? known : INFINITY);
}

FmcGap fmc_run_table_gap(const FmcRunTable *table, const FmcRunRow *row)
{
    const FmcKnownProblem *known = known_at(table, row->known);
    FmcGap gap = {.base = fmin(known->reference, known->best_run)};
    if (gap.base <= known->lower_bound * (1 + ROUNDING))
        gap.kind = FMC_GAP_TO_OPTIMUM;
    else
        gap.kind = isfinite(known->reference) ? FMC_GAP_TO_BEST_KNOWN : FMC_GAP_TO_BEST_RUN;
    double result = fmc_run_record_result(row->record);
    gap.share = result > gap.base * (1 + ROUNDING) ? result / gap.base - 1 : 0;
    return gap;
}
