#include "formats/workbook/sheet.h"

#include "base/number.h"
#include "formats/point-list.h"

#include <float.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum {
    LONGEST_CELL = 1 << 20, /* Excel's hold 32,767 characters */
    LONGEST_SHOWN = 64,
    MOST_SHOWN = FMC_MAX_POINTS,
};

void fmc_sheet_clear(FmcSheet *sheet)
{
    g_free(sheet->name);
    g_clear_pointer(&sheet->grid, fmc_grid_free);
    g_clear_pointer(&sheet->shown, g_hash_table_unref);
}

gboolean fmc_sheet_put_text(FmcSheet *sheet, int column, const char *text, GError **error)
{
    gsize length = strlen(text);
    sheet->row_has_cells |= length > 0;
    if (length == 0 ||
        (sheet->row_is_hidden && sheet->source->options->hidden_rows == FMC_HIDDEN_ROWS_SKIP))
        return TRUE;
    if (length > LONGEST_CELL)
        return fmc_source_fail(sheet->source, error, FMC_ERROR_LIMIT, 0,
                               _("A cell is longer than the limit of %d MiB"), LONGEST_CELL >> 20);
    FmcGrid *grid = sheet->grid;
    int gap = MAX(0, MIN(column, FMC_MAX_COLUMNS) - (int)(grid->cells->len - grid->open));
    if (!fmc_grid_check_room(grid, sheet->source, 0, gap + 1, gap + (gint64)length + 1, error))
        return FALSE;
    for (int i = 0; i < gap; i++)
        fmc_grid_add_text(grid, "");
    fmc_grid_add_text(grid, text);
    return fmc_grid_check_size(grid, sheet->source, error);
}

/* Excel stores 1.1 as 1.1000000000000001, and 1.1 + 0.1 as 1.2000000000000002, and shows 15 digits
 * of each. A number that needs nearly all of those keeps every digit. */
static const char *drop_noise(const char *stored, char text[FMC_NUMBER_SIZE])
{
    if (strlen(stored) <= DBL_DIG || !strchr(stored, '.'))
        return stored;
    char *end = NULL;
    double value = g_ascii_strtod(stored, &end);
    if (*end != '\0' || !isfinite(value))
        return stored;
    g_ascii_formatd(text, FMC_NUMBER_SIZE, "%.15g", value);
    return strlen(text) < DBL_DIG ? text : fmc_number_format(text, value);
}

static char *shown_key(int column, const char *number)
{
    return g_strdup_printf("%d %s", column, number);
}

gboolean fmc_sheet_put_number(FmcSheet *sheet, int column, const char *stored, const char *shown,
                              GError **error)
{
    char buffer[FMC_NUMBER_SIZE];
    const char *number = drop_noise(stored, buffer);
    if (!shown || *shown == '\0' || strlen(shown) > LONGEST_SHOWN || g_str_equal(shown, number))
        return fmc_sheet_put_text(sheet, column, number, error);
    /* The likes of 01067 and 1.10 serve as the number and as a name alike. */
    char *end = NULL;
    if (g_ascii_isdigit(*shown) && g_ascii_strtod(shown, &end) == g_ascii_strtod(number, NULL) &&
        *end == '\0')
        return fmc_sheet_put_text(sheet, column, shown, error);
    if (!sheet->shown)
        sheet->shown = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    if (g_hash_table_size(sheet->shown) < MOST_SHOWN)
        g_hash_table_insert(sheet->shown, shown_key(column, number), g_strdup(shown));
    return fmc_sheet_put_text(sheet, column, number, error);
}

gboolean fmc_sheet_put_time(FmcSheet *sheet, int column, double seconds, GError **error)
{
    if (!(fabs(seconds) < 1e12))
        return fmc_sheet_put_text(sheet, column, "####", error);
    gint64 thousandths = llround(fabs(seconds) * 1000);
    g_autoptr(GString) text = g_string_new(NULL);
    g_string_printf(text, "%s%d:%02d:%02d", seconds < 0 ? "-" : "", (int)(thousandths / 3600000),
                    (int)(thousandths / 60000 % 60), (int)(thousandths / 1000 % 60));
    if (thousandths % 1000 != 0)
        g_string_append_printf(text, ".%03d", (int)(thousandths % 1000));
    return fmc_sheet_put_text(sheet, column, text->str, error);
}

gboolean fmc_sheet_end_rows(FmcSheet *sheet, int line, int count, GError **error)
{
    FmcGrid *grid = sheet->grid;
    if (sheet->row_is_hidden && sheet->row_has_cells)
        sheet->hidden_rows = (int)MIN((gint64)sheet->hidden_rows + count, G_MAXINT);
    sheet->row_has_cells = FALSE;
    int row = fmc_grid_height(grid);
    fmc_grid_end_row(grid, line, FMC_REMARK_NONE);
    /* Empty rows are repeated to the end of the sheet, and cost nothing. */
    if (fmc_grid_height(grid) == row || count <= 1)
        return TRUE;
    return fmc_grid_repeat_row(grid, sheet->source, count - 1, error);
}

void fmc_sheet_show_names(const FmcSheet *sheet, int column, FmcPoints *points)
{
    for (int i = 0; sheet->shown && i < points->n; i++) {
        g_autofree char *key = shown_key(column, points->names[i] ? points->names[i] : "");
        char *name = fmc_name_tidy(g_hash_table_lookup(sheet->shown, key));
        if (name) {
            g_free(points->names[i]);
            points->names[i] = name;
        }
    }
}
