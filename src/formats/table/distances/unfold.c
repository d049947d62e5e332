#include "formats/table/distances/unfold.h"

#include "formats/table/distances/margins.h"

#include <glib/gi18n-lib.h>

/* The titles and the header may name the unit and the places. */
static void copy_top(FmcGrid *to, const FmcGrid *from, int rows)
{
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < fmc_grid_row(from, row)->count; column++)
            fmc_grid_add_text(to, fmc_grid_cell(from, row, column));
        fmc_grid_keep_row(to, fmc_grid_row(from, row)->line);
    }
}

static void describe(FmcSource *source, const FmcMatrixShape *shape)
{
    if (shape->half == FMC_TRIANGLE_AUTO)
        return;
    source->reading->choices |= FMC_CHOICE_TRIANGLE;
    if (shape->half == FMC_TRIANGLE_LOWER)
        fmc_source_note(source, shape->has_diagonal
                                    ? _("Distances: a lower triangle with its diagonal")
                                    : _("Distances: a lower triangle without its diagonal"));
    else
        fmc_source_note(source, shape->has_diagonal
                                    ? _("Distances: an upper triangle with its diagonal")
                                    : _("Distances: an upper triangle without its diagonal"));
}

void fmc_table_unfold(FmcTable *table, const FmcMatrixShape *shape, const FmcEntry *entries,
                      const char *const *names)
{
    fmc_table_report_margins(table, shape->n);
    describe(table->source, shape);
    g_autoptr(FmcGrid) old = table->grid;
    FmcGrid *grid = table->grid = fmc_grid_new(old->separator);
    copy_top(grid, old, table->first);
    int line = entries->line;
    for (int a = 0; a < shape->n; a++) {
        if (names)
            fmc_grid_add_text(grid, names[a]);
        for (int b = 0; b < shape->n; b++) {
            const FmcEntry *entry = fmc_matrix_shape_has(shape, a, b) ? entries++ : NULL;
            fmc_grid_add_text(grid, entry ? entry->text : "");
            line = entry ? entry->line : line;
        }
        fmc_grid_keep_row(grid, line);
    }
    table->end = table->first + shape->n;
    table->left = names != NULL;
    table->name = table->left - 1;
    table->width = table->left + shape->n;
    if (table->header >= 0)
        table->shift = MIN(table->width - fmc_grid_row(grid, table->header)->count, table->left);
    table->is_square = TRUE;
}
