#include "formats/workbook/workbook.h"

#include "formats/point-list.h"
#include "formats/table/heading.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_SHEETS = 1000,
};

void fmc_workbook_clear(FmcWorkbook *workbook)
{
    for (int i = 0; workbook->sheets && i < (int)workbook->sheets->len; i++)
        fmc_sheet_clear(fmc_workbook_sheet(workbook, i));
    g_clear_pointer(&workbook->sheets, g_array_unref);
}

FmcSheet *fmc_workbook_add_sheet(FmcWorkbook *workbook, const char *name, GError **error)
{
    int number = (int)workbook->sheets->len + 1;
    if (number > MOST_SHEETS) {
        fmc_source_fail(workbook->source, error, FMC_ERROR_LIMIT, 0,
                        _("There are more sheets than the limit of %d"), MOST_SHEETS);
        return NULL;
    }
    char *tidy = fmc_name_tidy(name);
    FmcSheet sheet = {workbook->source, tidy ? tidy : g_strdup_printf("%d", number)};
    const char *choice = workbook->source->options->sheet;
    if (!choice || fmc_headings_match(sheet.name, choice) ||
        fmc_cell_integer(choice, number, number, &(int){0}))
        sheet.grid = fmc_grid_new('\0');
    g_array_append_val(workbook->sheets, sheet);
    return fmc_workbook_sheet(workbook, number - 1);
}

gboolean fmc_workbook_end_sheet(FmcWorkbook *workbook, FmcSheet *sheet, GError **error)
{
    FmcGrid *grid = sheet->grid;
    /* Every row of a sheet is as wide as the widest, as it would be in CSV. */
    int width = 0;
    for (int row = 0; row < fmc_grid_height(grid); row++)
        width = MAX(width, fmc_grid_row(grid, row)->count);
    for (int row = 0; row < fmc_grid_height(grid); row++)
        fmc_grid_row(grid, row)->span = width;
    workbook->bytes += grid->text->len + grid->cells->len * sizeof(guint);
    return fmc_grid_check_room(grid, workbook->source, 0,
                               (gint64)width * fmc_grid_height(grid) - grid->cells->len, 0,
                               error) &&
           fmc_source_check_unpacked(workbook->source, (gint64)workbook->bytes, error);
}
