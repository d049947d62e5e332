#include "formats/table/decimal.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    gboolean points, commas; /* some number surely has this decimal mark */
    const char *doubtful; /* the first like “1,234”, if any; one with a comma by preference */
    char doubtful_mark;
    int doubtful_line;
    gboolean bare, padded; /* some are like “7”; some like “1.200” */
} Marks;

static void note_mark(Marks *marks, const FmcGrid *grid, int row, int column)
{
    const char *cell = fmc_grid_cell(grid, row, column);
    gboolean doubtful = FALSE;
    double value = 0;
    char mark = fmc_cell_decimal_mark(cell, &doubtful);
    marks->bare |= !mark && *cell;
    marks->padded |= doubtful && g_str_has_suffix(cell, "0");
    gboolean *seen = mark == '.' ? &marks->points : &marks->commas;
    if (doubtful && (!marks->doubtful || (mark == ',' && marks->doubtful_mark == '.'))) {
        marks->doubtful = cell;
        marks->doubtful_mark = mark;
        marks->doubtful_line = fmc_grid_row(grid, row)->line;
    } else if (mark && !doubtful && !*seen) {
        *seen = fmc_cell_number(cell, mark, &value);
    }
}

static Marks survey_marks(const FmcTable *table)
{
    Marks marks = {0};
    const GString *text = table->grid->text;
    /* Spares a second pass over the millions of cells of a plain matrix. */
    if (table->kind == FMC_POINTS_MATRIX && table->grid->separator != ';' &&
        !memchr(text->str, ',', text->len))
        return marks;
    for (int row = table->first; row < table->end; row++) {
        for (int b = 0; table->distances && b < table->end - table->first; b++)
            note_mark(&marks, table->grid, row, table->distances[b]);
        if (table->pairs.values >= 0) {
            note_mark(&marks, table->grid, row, table->pairs.values);
        } else if (table->is_square) {
            for (int column = table->left; column < table->width; column++)
                note_mark(&marks, table->grid, row, column);
        } else if (table->x != table->y) {
            note_mark(&marks, table->grid, row, table->x);
            note_mark(&marks, table->grid, row, table->y);
        }
    }
    return marks;
}

gboolean fmc_table_find_decimal(FmcTable *table, GError **error)
{
    char *shown = &table->source->reading->layout.decimal;
    *shown = table->decimal = table->source->options->decimal;
    if (table->decimal)
        return TRUE;
    Marks marks = survey_marks(table);
    *shown = marks.commas || (!marks.points && marks.doubtful_mark == ',') ? ',' : '.';
    /* Degrees never reach the thousands. */
    if (!marks.doubtful || (table->kind == FMC_POINTS_GEO && !table->distances))
        return TRUE;

    table->decimal = *shown;
    gboolean semicolons = table->grid->separator == ';';
    /* Semicolons come with decimal commas, and whoever writes 1.2 as “1.200” writes 7 as “7.000”.
     */
    gboolean may_group = *shown == ',' ? !semicolons : semicolons && marks.bare && marks.padded;
    if (marks.points == marks.commas && (marks.points || may_group))
        return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, marks.doubtful_line,
                               _("“%s” may have a decimal mark or group thousands; give --decimal "
                                 "point or --decimal comma"),
                               marks.doubtful);
    if (marks.doubtful_mark != *shown)
        fmc_source_warn(table->source, marks.doubtful_line,
                        _("“%s” is taken to group thousands, as other numbers have the other "
                          "decimal mark"),
                        marks.doubtful);
    else if (!marks.points && !marks.commas && semicolons)
        fmc_source_warn(table->source, marks.doubtful_line,
                        _("“%s” is taken to have a decimal mark; if it groups thousands, give the "
                          "other mark with --decimal"),
                        marks.doubtful);
    return TRUE;
}
