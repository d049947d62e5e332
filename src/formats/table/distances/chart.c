/* Mileage charts as atlases print them, rewritten as a square with a name before each row. */
#include "formats/table/distances/forms.h"

static gboolean is_name(const FmcGrid *grid, int row, int column)
{
    return fmc_cell_is_name(fmc_grid_cell(grid, row, column));
}

/* “Ash / 12 Birch / 30 19 Cedar”, or the same above the diagonal. */
static gboolean has_names_on_diagonal(const FmcGrid *grid, int first, int n)
{
    /* One word all the way down stands for no distance. */
    if (g_str_equal(fmc_grid_cell(grid, first, 0), fmc_grid_cell(grid, first + 1, 1)))
        return FALSE;
    for (int a = 0; a < n; a++) {
        if (!is_name(grid, first + a, a) || fmc_grid_row(grid, first + a)->count > n ||
            (a > 0 && is_name(grid, first + a, 0)) ||
            (a < n - 1 && is_name(grid, first + a, n - 1)))
            return FALSE;
    }
    return TRUE;
}

/* Without its diagonal, a lower triangle has no row for the first place and no column for the last:
 * `step` is 1. An upper triangle is the other way round, and `step` is −1. */
static gboolean is_staggered(const FmcGrid *grid, int header, int rows, int step)
{
    if (fmc_grid_row(grid, header)->count != rows + 1 || !is_name(grid, header + 1, 0) ||
        !is_name(grid, header, rows) || is_name(grid, header + 1, 1))
        return FALSE;
    /* The far corner of a triangle is empty. */
    if (!fmc_distance_is_none(step > 0 ? fmc_grid_cell(grid, header + 1, rows)
                                       : fmc_grid_cell(grid, header + rows, 1)))
        return FALSE;
    for (int i = step > 0 ? 0 : 1; i < (step > 0 ? rows - 1 : rows); i++)
        if (!g_str_equal(fmc_grid_cell(grid, header + 1 + i, 0),
                         fmc_grid_cell(grid, header, 1 + i + step)))
            return FALSE;
    /* The same names in another order are a whole table. */
    return !g_str_equal(fmc_grid_cell(grid, step > 0 ? header + rows : header + 1, 0),
                        fmc_grid_cell(grid, header, step > 0 ? 1 : rows));
}

/* Where the chart has the name of place a, and its distance to b. `step` is 0 for a diagonal. */
typedef struct {
    const FmcGrid *grid;
    int top, n, step;
} Chart;

static int row_of(const Chart *chart, int a)
{
    int row = chart->top + a + (chart->step < 0);
    return (chart->step > 0 && a == 0) || row >= fmc_grid_height(chart->grid) ? -1 : row;
}

static const char *name_of(const Chart *chart, int a)
{
    if (row_of(chart, a) < 0)
        return fmc_grid_cell(chart->grid, chart->top, MAX(a, 1));
    return fmc_grid_cell(chart->grid, row_of(chart, a), chart->step == 0 ? a : 0);
}

static void rebuild(FmcTable *table, const Chart *chart)
{
    g_autoptr(FmcGrid) old = table->grid;
    FmcGrid *grid = table->grid = fmc_grid_new(old->separator == ' ' ? '\t' : old->separator);
    /* The corner, or else the title, may name the unit. */
    fmc_grid_add_text(grid, fmc_grid_cell(old, chart->top - (chart->step == 0), 0));
    for (int b = 0; b < chart->n; b++)
        fmc_grid_add_text(grid, name_of(chart, b));
    fmc_grid_keep_row(grid, fmc_grid_row(old, chart->top)->line);
    for (int a = 0; a < chart->n; a++) {
        int row = row_of(chart, a);
        fmc_grid_add_text(grid, name_of(chart, a));
        for (int b = 0; b < chart->n; b++) {
            gboolean is_outside = a == b || (chart->step < 0 && b == 0);
            fmc_grid_add_text(grid,
                              is_outside ? "" : fmc_grid_cell(old, row, b + (chart->step > 0)));
        }
        fmc_grid_keep_row(grid, fmc_grid_row(old, MAX(row, chart->top))->line);
    }
    table->header = 0;
    table->end = fmc_grid_height(grid);
}

void fmc_table_square_chart(FmcTable *table)
{
    const FmcGrid *grid = table->grid;
    for (int top = 0; top < MIN(table->end - 2, FMC_TITLE_ROWS); top++) {
        Chart chart = {grid, top, table->end - top, 0};
        if (chart.n > FMC_MAX_MATRIX_POINTS)
            continue;
        if (is_staggered(grid, top, chart.n - 1, 1))
            chart.step = 1;
        else if (is_staggered(grid, top, chart.n - 1, -1))
            chart.step = -1;
        if (chart.step != 0 || has_names_on_diagonal(grid, top, chart.n)) {
            rebuild(table, &chart);
            return;
        }
        if (fmc_grid_count_coordinates(grid, top) > 0)
            return;
    }
}
