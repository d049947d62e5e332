#include "formats/table/table.h"

#include <glib/gi18n-lib.h>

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
