#include "formats/table/table.h"

#include <glib/gi18n-lib.h>

FmcTable fmc_table_init(FmcSource *source, FmcGrid *grid)
{
    return (FmcTable){
        source,       grid,
        .header = -1, .x = -1,
        .y = -1,      .name = -1,
        .work = -1,   .pairs = {.values = -1, .ends = {-1, -1}, .positions = {{-1, -1}, {-1, -1}}}};
}

void fmc_table_clear(FmcTable *table)
{
    g_clear_pointer(&table->grid, fmc_grid_free);
    g_clear_pointer(&table->distances, g_free);
}

char *fmc_table_column_label(const FmcTable *table, int column)
{
    const char *heading = fmc_table_heading(table, column);
    return *heading ? g_strdup_printf(_("“%s”"), heading) : g_strdup_printf("%d", column + 1);
}

gboolean fmc_table_holds_distances(const FmcTable *table, int column)
{
    for (int a = 0; table->distances && a < table->end - table->first; a++)
        if (table->distances[a] == column)
            return TRUE;
    return FALSE;
}

gboolean fmc_table_counts_rows(const FmcTable *table, int column)
{
    int before = 0;
    int steps = 0;
    int end = MIN(table->end, table->first + FMC_SAMPLE_ROWS);
    for (int row = table->first; row < end; row++) {
        int number = 0;
        if (!fmc_cell_integer(fmc_grid_cell(table->grid, row, column), 0, G_MAXINT - 1, &number))
            continue;
        if (steps > 0 && number <= before)
            return FALSE;
        steps += steps == 0 || number == before + 1;
        before = number;
    }
    /* A few rows may have been deleted. */
    return 4 * steps >= 3 * (end - table->first);
}

gboolean fmc_table_find_chosen(const FmcTable *table, const char *choice, const char *flag,
                               int *column, GError **error)
{
    if (!choice)
        return TRUE;
    if (fmc_cell_integer(choice, 1, table->width, column)) {
        --*column;
        return TRUE;
    }
    for (int exactly = TRUE; exactly >= FALSE; exactly--) {
        for (*column = 0; *column < table->width; ++*column) {
            const char *heading = fmc_table_heading(table, *column);
            if (exactly ? g_str_equal(heading, choice) : fmc_headings_match(heading, choice))
                return TRUE;
        }
    }
    *column = -1;
    return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, 0,
                           _("There is no column “%s”; give %s a heading or a number from 1 to %d"),
                           choice, flag, table->width);
}
