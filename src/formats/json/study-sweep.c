/* A sweep in an experiment. Its runs are in the table of runs. */
#include "formats/json/experiment-tours.h"
#include "formats/json/study-parts.h"
#include "formats/json/writer.h"

void fmc_json_add_sweep(GString *json, const FmcSweepTable *table, FmcProblemList *list)
{
    fmc_json_open(json, NULL, '{');
    fmc_json_open(json, "axes", '[');
    for (int i = 0; i < table->axis_count; i++) {
        const FmcSweepAxis *axis = &table->axes[i];
        fmc_json_open(json, NULL, '{');
        fmc_json_add_string(json, "setting", fmc_setting_spec(axis->setting)->name);
        fmc_json_add_numbers(json, "values", axis->values, axis->count);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
    fmc_json_open(json, "cells", '[');
    for (int i = 0; i < fmc_sweep_table_cells_to_run(table); i++) {
        const FmcSweepCell *cell = &table->cells[i];
        fmc_json_open(json, NULL, '{');
        fmc_json_add_setup(json, cell->problem, cell->settings, list);
        fmc_json_add_numbers(json, "results", cell->results, table->seeds);
        fmc_json_add_solution(json, "best", cell->best);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
    fmc_json_close(json, '}');
}

static gboolean read_axis(const FmcJson *object, FmcSweepAxis *axis)
{
    const FmcJson *values = fmc_json_member(object, "values");
    axis->count = fmc_json_count(values);
    if (!fmc_json_read_setting(object, &axis->setting) || axis->count < 1 ||
        axis->count > FMC_SWEEP_MAX_STEPS ||
        !fmc_json_read_numbers(values, axis->values, axis->count))
        return FALSE;
    for (int i = 0; i < axis->count; i++)
        if (!fmc_setting_takes(axis->setting, axis->values[i]) ||
            (i > 0 && axis->values[i] <= axis->values[i - 1]))
            return FALSE;
    return TRUE;
}

static gboolean read_cell(const FmcJson *object, FmcProblemList *list, int seeds,
                          FmcSweepCell *cell)
{
    FmcProblem *problem = NULL;
    cell->settings = fmc_json_read_setup(object, list, &problem);
    if (!cell->settings ||
        !fmc_json_read_numbers(fmc_json_member(object, "results"), cell->results, seeds))
        return FALSE;
    cell->problem = fmc_problem_ref(problem);
    fmc_sweep_cell_summarise(cell, seeds);
    const FmcJson *tours = fmc_json_member(object, "best");
    cell->best = tours ? fmc_json_read_solution(tours, problem) : NULL;
    return (cell->best != NULL) == (cell->done > 0);
}

FmcSweepTable *fmc_json_read_sweep(const FmcJson *object, FmcProblemList *list)
{
    FmcSweepAxis axes[FMC_SWEEP_AXES];
    int axis_count = 0;
    int cell_count = 1;
    const FmcJson *axis = fmc_json_first(fmc_json_member(object, "axes"));
    for (; axis; axis = fmc_json_next(axis)) {
        if (axis_count == FMC_SWEEP_AXES || !read_axis(axis, &axes[axis_count]))
            return NULL;
        cell_count *= axes[axis_count++].count;
    }
    /* One more cell is that of the starting settings. Each result takes an entry. */
    const FmcJson *cells = fmc_json_member(object, "cells");
    const FmcJson *cell = fmc_json_first(cells);
    int seeds = fmc_json_count(fmc_json_member(cell, "results"));
    int extra = fmc_json_count(cells) - cell_count;
    if (axis_count == 0 || seeds == 0 || extra < 0 || extra > 1 ||
        (gint64)seeds * cell_count > (gint64)cells->size)
        return NULL;

    g_autoptr(FmcSweepTable) table = fmc_sweep_table_new(axes, axis_count, seeds);
    for (int i = 0; cell; cell = fmc_json_next(cell), i++)
        if (!read_cell(cell, list, seeds, &table->cells[i]))
            return NULL;
    return g_steal_pointer(&table);
}
