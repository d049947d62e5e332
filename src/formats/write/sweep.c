/* A sweep's cells as CSV and JSON. A run that has not ended is an empty cell, or null. */
#include "formats/json/writer.h"
#include "formats/write/csv.h"
#include "formats/write/write.h"

#include <math.h>

static const FmcSettingSpec *axis_spec(const FmcSweepTable *table, int axis)
{
    return fmc_setting_spec(table->axes[axis].setting);
}

static double axis_value(const FmcSweepTable *table, int cell, int axis)
{
    return table->axes[axis].values[fmc_sweep_table_step(table, cell, axis)];
}

/* The name of the cell's value, if the axis is a choice; else NULL. */
static const char *axis_choice(const FmcSweepTable *table, int cell, int axis)
{
    const FmcChoice *choices = axis_spec(table, axis)->choices;
    return choices ? choices[(int)axis_value(table, cell, axis)].name : NULL;
}

static double if_any(const FmcSweepCell *cell, double value)
{
    return cell->done > 0 ? value : NAN;
}

GBytes *fmc_write_sweep_csv(const FmcSweepTable *table)
{
    GString *csv = g_string_new(NULL);
    for (int axis = 0; axis < table->axis_count; axis++)
        fmc_csv_add_text(csv, axis_spec(table, axis)->name);
    g_string_append(csv, "median,low,high,");
    for (int seed = 1; seed <= table->seeds; seed++)
        g_string_append_printf(csv, "seed_%d,", seed);
    fmc_csv_end_row(csv);

    for (int i = 0; i < table->cell_count; i++) {
        const FmcSweepCell *cell = &table->cells[i];
        for (int axis = 0; axis < table->axis_count; axis++) {
            if (axis_choice(table, i, axis))
                fmc_csv_add_text(csv, axis_choice(table, i, axis));
            else
                fmc_csv_add_number(csv, axis_value(table, i, axis));
        }
        fmc_csv_add_number(csv, if_any(cell, cell->median));
        fmc_csv_add_number(csv, if_any(cell, cell->low));
        fmc_csv_add_number(csv, if_any(cell, cell->high));
        for (int seed = 0; seed < table->seeds; seed++)
            fmc_csv_add_number(csv, cell->results[seed]);
        fmc_csv_end_row(csv);
    }
    return fmc_csv_finish(csv);
}

static void add_cell(GString *json, const FmcSweepTable *table, int i)
{
    const FmcSweepCell *cell = &table->cells[i];
    fmc_json_open(json, NULL, '{');
    fmc_json_open(json, "values", '{');
    for (int axis = 0; axis < table->axis_count; axis++) {
        if (axis_choice(table, i, axis))
            fmc_json_add_string(json, axis_spec(table, axis)->name, axis_choice(table, i, axis));
        else
            fmc_json_add_number(json, axis_spec(table, axis)->name, axis_value(table, i, axis));
    }
    fmc_json_close(json, '}');
    fmc_json_open(json, "results", '[');
    for (int seed = 0; seed < table->seeds; seed++)
        fmc_json_add_number(json, NULL, cell->results[seed]);
    fmc_json_close(json, ']');
    fmc_json_add_number(json, "median", if_any(cell, cell->median));
    fmc_json_add_number(json, "low", if_any(cell, cell->low));
    fmc_json_add_number(json, "high", if_any(cell, cell->high));
    fmc_json_close(json, '}');
}

GBytes *fmc_write_sweep_json(const FmcSweepTable *table)
{
    GString *json = g_string_new("{");
    fmc_json_add_number(json, "format", 1);
    fmc_json_add_number(json, "seeds", table->seeds);
    fmc_json_open(json, "cells", '[');
    for (int i = 0; i < table->cell_count; i++)
        add_cell(json, table, i);
    fmc_json_close(json, ']');
    fmc_json_close(json, '}');
    return fmc_json_finish(json);
}
