#include "formats/workbook/load.h"

#include "formats/table/heading.h"
#include "formats/workbook/ods.h"
#include "formats/workbook/xlsx.h"

#include <glib/gi18n-lib.h>

static gboolean is_xlsx(const FmcZip *zip)
{
    return fmc_zip_find(zip, "xl/workbook.xml") >= 0;
}

gboolean fmc_zip_is_workbook(const FmcZip *zip)
{
    return is_xlsx(zip) || fmc_zip_find(zip, "content.xml") >= 0;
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
        found = fmc_headings_match(sheet->name, choice) ? i : found;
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
