#include "formats/table/preview.h"

#include "formats/readers.h"
#include "formats/table/read.h"
#include "formats/workbook/load.h"
#include "formats/workbook/read.h"

static GStrv copy_cells(const FmcGrid *grid, int row, int shift, int count)
{
    GStrv cells = g_new0(char *, count + 1);
    for (int column = 0; column < count; column++)
        cells[column] = g_strdup(fmc_grid_cell(grid, row, column - shift));
    return cells;
}

/* A wrong encoding is among the things that the user comes here to put right. */
static gboolean decode_anyhow(FmcSource *source, GBytes *bytes, FmcReadOptions *options)
{
    g_autoptr(GError) error = NULL;
    if (fmc_source_decode(source, bytes, &error))
        return TRUE;
    if (!g_error_matches(error, FMC_ERROR, FMC_ERROR_AMBIGUOUS))
        return FALSE;
    g_free(options->encoding);
    options->encoding = g_strdup("ISO-8859-1");
    g_clear_pointer(&source->reading->layout.encoding, g_free);
    return fmc_source_decode(source, bytes, NULL);
}

static FmcGrid *split_text(FmcSource *source, GBytes *bytes, FmcReadOptions *options)
{
    return decode_anyhow(source, bytes, options) && fmc_is_table(source)
               ? fmc_grid_split_source(source)
               : NULL;
}

/* The sheet that reading takes, or the first if the options name one that is not there. */
static FmcGrid *load_sheet(FmcZip *zip, FmcReadOptions *options)
{
    FmcLayout *layout = &zip->source->reading->layout;
    g_auto(FmcWorkbook) workbook = {0};
    if (!fmc_workbook_load(&workbook, zip, NULL)) {
        if (!layout->sheets || !options->sheet)
            return NULL;
        fmc_layout_clear(layout);
        g_clear_pointer(&options->sheet, g_free);
        return load_sheet(zip, options);
    }
    if (!options->sheet && workbook.sheets->len > 1) {
        g_auto(FmcSource) trial = fmc_source_init("", options, NULL);
        fmc_read_workbook(&(FmcZip){&trial, zip->bytes, zip->names}, NULL);
        layout->sheet = trial.reading->layout.sheet;
    }
    return g_steal_pointer(&fmc_workbook_sheet(&workbook, layout->sheet)->grid);
}

static FmcGrid *load_grid(FmcSource *source, GBytes *bytes, FmcReadOptions *options)
{
    if (!fmc_is_zip(bytes))
        return split_text(source, bytes, options);
    g_auto(FmcZip) zip = {0};
    if (!fmc_zip_open(&zip, source, bytes, NULL))
        return NULL;
    if (fmc_zip_is_workbook(&zip))
        return load_sheet(&zip, options);
    g_autoptr(GBytes) data = fmc_zip_load_data(&zip, NULL);
    return data ? split_text(source, data, options) : NULL;
}

static gboolean holds_distances(const FmcTable *table, int column)
{
    if (table->pairs.values >= 0 || table->distances)
        return column == table->pairs.values || fmc_table_holds_distances(table, column);
    return table->is_square && column >= table->left;
}

FmcPreview *fmc_preview_new(GBytes *bytes, const FmcReadOptions *options)
{
    g_auto(FmcReadOptions) own = {0};
    if (options)
        fmc_read_options_copy(&own, options);
    g_auto(FmcSource) source = fmc_source_init("", &own, NULL);
    FmcGrid *grid = load_grid(&source, bytes, &own);
    if (!grid)
        return NULL;
    g_auto(FmcTable) table = {0};
    fmc_table_open(&table, &source, grid, NULL);

    int end = MIN(fmc_grid_height(table.grid), table.first + FMC_PREVIEW_ROWS);
    int width = table.width;
    for (int row = table.first; row < end; row++)
        width = MAX(width, fmc_grid_row(table.grid, row)->count);

    FmcPreview *preview = g_new0(FmcPreview, 1);
    preview->layout = source.reading->layout;
    source.reading->layout = (FmcLayout){0};
    preview->kind = table.kind;
    preview->read_rows = table.end - table.first;
    preview->column_count = MIN(width, FMC_PREVIEW_COLUMNS);
    for (int column = 0; column < preview->column_count; column++)
        preview->holds_distances[column] = holds_distances(&table, column);
    preview->headings = copy_cells(table.grid, table.header, table.shift, preview->column_count);
    preview->rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    for (int row = table.first; row < end; row++)
        g_ptr_array_add(preview->rows, copy_cells(table.grid, row, 0, preview->column_count));
    return preview;
}

void fmc_preview_free(FmcPreview *preview)
{
    fmc_layout_clear(&preview->layout);
    g_strfreev(preview->headings);
    g_ptr_array_unref(preview->rows);
    g_free(preview);
}
