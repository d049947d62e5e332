#include "formats/workbook/workbook.h"

#include "formats/point-list.h"
#include "formats/table/heading.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    MOST_SHEETS = 1000,
};

static gboolean is_xlsx(const FmcZip *zip)
{
    return fmc_zip_find(zip, "xl/workbook.xml") >= 0;
}

gboolean fmc_zip_is_workbook(const FmcZip *zip)
{
    return is_xlsx(zip) || fmc_zip_find(zip, "content.xml") >= 0;
}

static gboolean has_name(const FmcSheet *sheet, const char *choice)
{
    return fmc_headings_match(sheet->name, choice);
}

/* A name outranks a number, since sheets are often called “2024”. */
static int find_sheet(const FmcWorkbook *workbook, const char *choice)
{
    int count = (int)workbook->sheets->len;
    int found = -1;
    for (int i = count - 1; i >= 0; i--) {
        const FmcSheet *sheet = fmc_workbook_sheet(workbook, i);
        if (g_str_equal(sheet->name, choice))
            return i;
        found = has_name(sheet, choice) ? i : found;
    }
    return found < 0 && fmc_cell_integer(choice, 1, count, &found) ? found - 1 : found;
}

gboolean fmc_workbook_load(FmcWorkbook *workbook, FmcZip *zip, GError **error)
{
    FmcSource *source = zip->source;
    *workbook = (FmcWorkbook){source, g_array_new(FALSE, FALSE, sizeof(FmcSheet))};
    if (!(is_xlsx(zip) ? fmc_workbook_load_xlsx : fmc_workbook_load_ods)(workbook, zip, error))
        return FALSE;
    if (workbook->sheets->len == 0)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0, _("The document has no sheets"));
    FmcLayout *layout = &source->reading->layout;
    layout->sheets = g_new0(char *, workbook->sheets->len + 1);
    for (int i = 0; i < (int)workbook->sheets->len; i++)
        layout->sheets[i] = g_strdup(fmc_workbook_sheet(workbook, i)->name);
    const char *choice = source->options->sheet;
    int found = choice ? find_sheet(workbook, choice) : 0;
    layout->sheet = MAX(found, 0);
    g_autofree char *names = g_strjoinv(", ", layout->sheets);
    return found >= 0 ||
           fmc_source_fail(source, error, FMC_ERROR_AMBIGUOUS, 0,
                           _("There is no sheet “%s”; give --sheet one of %s"), choice, names);
}

void fmc_workbook_clear(FmcWorkbook *workbook)
{
    for (int i = 0; workbook->sheets && i < (int)workbook->sheets->len; i++) {
        g_free(fmc_workbook_sheet(workbook, i)->name);
        g_clear_pointer(&fmc_workbook_sheet(workbook, i)->grid, fmc_grid_free);
    }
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
    FmcSheet sheet = {tidy ? tidy : g_strdup_printf("%d", number)};
    const char *choice = workbook->source->options->sheet;
    if (!choice || has_name(&sheet, choice) || fmc_cell_integer(choice, number, number, &(int){0}))
        sheet.grid = fmc_grid_new('\0');
    g_array_append_val(workbook->sheets, sheet);
    return fmc_workbook_sheet(workbook, number - 1);
}

gboolean fmc_workbook_end_sheet(FmcWorkbook *workbook, FmcGrid *grid, GError **error)
{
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

gboolean fmc_workbook_put(const FmcWorkbook *workbook, FmcGrid *grid, int column, const char *text,
                          GError **error)
{
    while ((int)(grid->cells->len - grid->open) < MIN(column, FMC_MAX_COLUMNS))
        fmc_grid_add_text(grid, "");
    fmc_grid_add_text(grid, text);
    return fmc_grid_check_size(grid, workbook->source, error);
}

void fmc_workbook_spell_time(GString *text, double seconds)
{
    gint64 thousandths = fabs(seconds) < 1e12 ? llround(fabs(seconds) * 1000) : 0;
    g_string_printf(text, "%s%d:%02d:%02d", seconds < 0 ? "-" : "", (int)(thousandths / 3600000),
                    (int)(thousandths / 60000 % 60), (int)(thousandths / 1000 % 60));
    if (thousandths % 1000 != 0)
        g_string_append_printf(text, ".%03d", (int)(thousandths % 1000));
}
