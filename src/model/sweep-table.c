#include "model/sweep-table.h"

#include "base/statistics.h"

#include <math.h>

FmcSweepTable *fmc_sweep_table_new(const FmcSweepAxis *axes, int axis_count, int seeds)
{
    FmcSweepTable *table = g_atomic_rc_box_new0(FmcSweepTable);
    table->axis_count = axis_count;
    table->seeds = seeds;
    table->cell_count = 1;
    for (int axis = 0; axis < axis_count; axis++) {
        table->axes[axis] = axes[axis];
        table->cell_count *= axes[axis].count;
    }
    table->cells = g_new0(FmcSweepCell, table->cell_count + 1);
    table->start = &table->cells[table->cell_count];
    for (int i = 0; i <= table->cell_count; i++) {
        table->cells[i].records = g_new0(FmcRunRecord *, seeds);
        table->cells[i].results = g_new(double, seeds);
        for (int seed = 0; seed < seeds; seed++)
            table->cells[i].results[seed] = NAN;
    }
    return table;
}

FmcSweepTable *fmc_sweep_table_ref(FmcSweepTable *table)
{
    return g_atomic_rc_box_acquire(table);
}

static void table_clear(gpointer data)
{
    FmcSweepTable *table = data;
    for (int i = 0; i <= table->cell_count; i++) {
        FmcSweepCell *cell = &table->cells[i];
        for (int seed = 0; seed < table->seeds; seed++)
            g_clear_pointer(&cell->records[seed], fmc_run_record_unref);
        g_free(cell->records);
        g_clear_pointer(&cell->problem, fmc_problem_unref);
        g_clear_pointer(&cell->best, fmc_solution_unref);
        fmc_settings_free(cell->settings);
        g_free(cell->results);
    }
    g_free(table->cells);
}

void fmc_sweep_table_unref(FmcSweepTable *table)
{
    g_atomic_rc_box_release_full(table, table_clear);
}

void fmc_sweep_cell_summarise(FmcSweepCell *cell, int seeds)
{
    cell->done = 0;
    for (int seed = 0; seed < seeds; seed++)
        cell->done += !isnan(cell->results[seed]);
    cell->low = fmc_quantile(cell->results, seeds, 0);
    cell->median = fmc_quantile(cell->results, seeds, 0.5);
    cell->high = fmc_quantile(cell->results, seeds, 1);
}

GPtrArray *fmc_sweep_table_list_records(const FmcSweepTable *table)
{
    GPtrArray *records = g_ptr_array_new();
    for (int seed = 0; seed < table->seeds; seed++)
        for (int cell = 0; cell < fmc_sweep_table_cells_to_run(table); cell++)
            if (table->cells[cell].records[seed])
                g_ptr_array_add(records, table->cells[cell].records[seed]);
    return records;
}

int fmc_sweep_table_step(const FmcSweepTable *table, int cell, int axis)
{
    for (int later = table->axis_count - 1; later > axis; later--)
        cell /= table->axes[later].count;
    return cell % table->axes[axis].count;
}

int fmc_sweep_table_best_cell(const FmcSweepTable *table)
{
    int best = -1;
    for (int i = 0; i < table->cell_count; i++) {
        const FmcSweepCell *cell = &table->cells[i];
        if (cell->done > 0 && (best < 0 || cell->median < table->cells[best].median))
            best = i;
    }
    return best;
}
