#include "formats/table/grid.h"

#include "formats/memory.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    MAX_ROWS = FMC_MAX_POINTS + 1000, /* with room for titles and comments */
    MAX_CELLS = 64 * 1000 * 1000,
    MAX_TEXT = FMC_MAX_FILE_BYTES + 1, /* a workbook can repeat a cell without end */
};

FmcGrid *fmc_grid_new(char separator)
{
    FmcGrid *grid = g_new0(FmcGrid, 1);
    grid->text = g_string_new(NULL);
    grid->cells = g_array_new(FALSE, FALSE, sizeof(guint));
    grid->rows = g_array_new(FALSE, FALSE, sizeof(FmcRow));
    grid->separator = separator;
    return grid;
}

void fmc_grid_free(FmcGrid *grid)
{
    g_string_free(grid->text, TRUE);
    g_array_unref(grid->cells);
    g_array_unref(grid->rows);
    g_free(grid);
}

static gboolean is_blank(const char *at)
{
    if ((guchar)*at < 0x80)
        return g_ascii_isspace(*at);
    gunichar c = g_utf8_get_char(at);
    return g_unichar_isspace(c) || c == 0x200B || c == 0x200E || c == 0x200F;
}

void fmc_grid_add_cell(FmcGrid *grid, const char *text, gsize length)
{
    const char *end = text + length;
    while (text < end && is_blank(text))
        text = g_utf8_next_char(text);
    while (text < end && is_blank(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    guint start = grid->text->len;
    g_array_append_val(grid->cells, start);
    g_string_append_len(grid->text, text, end - text);
    g_string_append_c(grid->text, '\0');
}

void fmc_grid_add_text(FmcGrid *grid, const char *text)
{
    fmc_grid_add_cell(grid, text ? text : "", text ? strlen(text) : 0);
}

static char *cell_at(const FmcGrid *grid, guint index)
{
    return grid->text->str + g_array_index(grid->cells, guint, index);
}

void fmc_grid_end_row(FmcGrid *grid, int line, FmcRemark remark)
{
    int span = (int)(grid->cells->len - grid->open);
    FmcRow row = {grid->open, span, span, line, remark};
    while (row.count > 0 && *cell_at(grid, row.first + row.count - 1) == '\0')
        row.count--;
    if (row.count > 0) {
        g_array_append_val(grid->rows, row);
    } else if (span > 0) {
        g_string_truncate(grid->text, g_array_index(grid->cells, guint, grid->open));
        g_array_set_size(grid->cells, grid->open);
    }
    grid->open = grid->cells->len;
}

void fmc_grid_keep_row(FmcGrid *grid, int line)
{
    int height = fmc_grid_height(grid);
    fmc_grid_end_row(grid, line, FMC_REMARK_NONE);
    if (fmc_grid_height(grid) == height)
        g_array_append_vals(grid->rows, &(FmcRow){.line = line}, 1);
}

static gboolean is_too_wide(const FmcGrid *grid)
{
    return grid->cells->len - grid->open > FMC_MAX_COLUMNS;
}

gboolean fmc_grid_is_full(const FmcGrid *grid)
{
    return is_too_wide(grid) || grid->rows->len > MAX_ROWS || grid->cells->len > MAX_CELLS ||
           grid->text->len > MAX_TEXT;
}

gboolean fmc_grid_check_size(const FmcGrid *grid, const FmcSource *source, GError **error)
{
    return fmc_grid_check_room(grid, source, 0, 0, 0, error);
}

gboolean fmc_grid_check_room(const FmcGrid *grid, const FmcSource *source, gint64 rows,
                             gint64 cells, gint64 bytes, GError **error)
{
    if (is_too_wide(grid))
        return fmc_source_fail(source, error, FMC_ERROR_LIMIT, 0,
                               _("A row has more cells than the limit of %d"), FMC_MAX_COLUMNS);
    if (grid->rows->len + rows > MAX_ROWS)
        return fmc_source_fail(source, error, FMC_ERROR_LIMIT, 0,
                               _("There are more rows than the limit of %d"), FMC_MAX_POINTS);
    if (grid->cells->len + cells > MAX_CELLS)
        return fmc_source_fail(source, error, FMC_ERROR_LIMIT, 0,
                               _("There are more cells than the limit of %d"), MAX_CELLS);
    if ((gint64)grid->text->len + bytes > MAX_TEXT)
        return fmc_source_fail(source, error, FMC_ERROR_LIMIT, 0,
                               _("The cells hold more text than the limit of %d MiB"),
                               FMC_MAX_FILE_BYTES >> 20);
    return fmc_memory_check_growth(grid->text->len, bytes, source->name, error) &&
           fmc_memory_check_growth(grid->cells->len * sizeof(guint), cells * sizeof(guint),
                                   source->name, error);
}

gboolean fmc_grid_repeat_row(FmcGrid *grid, const FmcSource *source, int copies, GError **error)
{
    int row = fmc_grid_height(grid) - 1;
    FmcRow model = *fmc_grid_row(grid, row);
    gint64 bytes = grid->text->str + grid->text->len - cell_at(grid, model.first);
    if (!fmc_grid_check_room(grid, source, copies, (gint64)copies * model.span, copies * bytes,
                             error))
        return FALSE;
    g_autoptr(GString) cell = g_string_new(NULL);
    for (int copy = 1; copy <= copies; copy++) {
        for (int column = 0; column < model.span; column++)
            fmc_grid_add_text(grid, g_string_assign(cell, fmc_grid_cell(grid, row, column))->str);
        fmc_grid_end_row(grid, model.line + copy, FMC_REMARK_NONE);
    }
    return TRUE;
}

const char *fmc_grid_cell(const FmcGrid *grid, int row, int column)
{
    if (row < 0 || row >= fmc_grid_height(grid) || column < 0)
        return "";
    const FmcRow *cells = fmc_grid_row(grid, row);
    return column < cells->count ? cell_at(grid, cells->first + column) : "";
}

void fmc_grid_join(FmcGrid *grid, int row, int column)
{
    FmcRow *cells = fmc_grid_row(grid, row);
    guint *next = &g_array_index(grid->cells, guint, cells->first + column + 1);
    grid->text->str[*next - 1] = ' ';
    memmove(next, next + 1, (cells->count - column - 2) * sizeof *next);
    cells->count--;
    cells->span--;
}

int fmc_grid_count_coordinates(const FmcGrid *grid, int row)
{
    int count = 0;
    for (int column = 0; column < MIN(fmc_grid_row(grid, row)->count, FMC_SAMPLE_CELLS); column++) {
        FmcCellType type = fmc_cell_type(fmc_grid_cell(grid, row, column));
        count += (type == FMC_CELL_COORDINATE) + 2 * (type == FMC_CELL_PAIR);
    }
    return count;
}

int fmc_grid_usual_span(const FmcGrid *grid, int *share)
{
    int spans[FMC_SAMPLE_ROWS];
    int count = 0;
    for (int row = 0, seen = 0; row < fmc_grid_height(grid) && seen < FMC_SAMPLE_ROWS; row++) {
        if (fmc_grid_row(grid, row)->remark == FMC_REMARK_SURE)
            continue;
        seen++;
        if (fmc_grid_count_coordinates(grid, row) >= 2)
            spans[count++] = fmc_grid_row(grid, row)->span;
    }
    int usual = 0;
    int most = 0;
    for (int i = 0; i < count; i++) {
        int same = 0;
        for (int j = 0; j < count; j++)
            same += spans[j] == spans[i];
        if (same > most || (same == most && spans[i] < usual)) {
            usual = spans[i];
            most = same;
        }
    }
    if (share)
        *share = most;
    return usual;
}
