/* OpenDocument spreadsheets: the values of the cells, as they were last worked out. */
#include "formats/workbook/workbook.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    SHEET_DEPTH = 4, /* in document-content, body and spreadsheet */
};

typedef struct {
    FmcWorkbook *workbook;
    gboolean in_spreadsheet;
    FmcGrid *grid; /* NULL outside the sheets that are wanted */
    gint64 row;    /* as the user sees it */
    gint64 column;
    int row_repeats, cell_repeats;
    int cell_depth; /* or 0 */
    gboolean wants_text;
    GString *value;
} Reader;

static int read_repeats(const char **attributes, const char *name)
{
    const char *text = fmc_xml_attribute(attributes, name);
    return text ? (int)CLAMP(g_ascii_strtoll(text, NULL, 10), 1, G_MAXINT) : 1;
}

/* ISO 8601's “PT01H30M00S”. */
static double read_duration(const char *text)
{
    static const char letters[] = "DHMS";
    static const double lengths[] = {86400, 3600, 60, 1};
    double seconds = 0;
    for (char *at = strpbrk(text, "0123456789"); at; at = strpbrk(at, "0123456789")) {
        double amount = g_ascii_strtod(at, &at);
        if (*at && strchr(letters, *at))
            seconds += amount * lengths[strchr(letters, *at) - letters];
    }
    return *text == '-' ? -seconds : seconds;
}

/* A number's text is rounded for show, so its value is taken. */
static void open_cell(Reader *reader, const char **attributes)
{
    const char *type = fmc_xml_attribute(attributes, "value-type");
    reader->cell_repeats = read_repeats(attributes, "number-columns-repeated");
    const char *value = NULL;
    if (type && !g_str_equal(type, "string"))
        value = fmc_xml_attribute(attributes, g_str_equal(type, "time")   ? "time-value"
                                              : g_str_equal(type, "date") ? "date-value"
                                                                          : "value");
    reader->wants_text = !value;
    g_string_assign(reader->value, value ? value : "");
    if (value && g_str_equal(type, "time"))
        fmc_workbook_spell_time(reader->value, read_duration(value));
}

/* Only the cell's own paragraphs count, and not those of a comment on it. */
static void open_in_cell(FmcXml *xml, const char *element)
{
    Reader *reader = xml->data;
    if (xml->depth == reader->cell_depth + 1 && reader->wants_text && g_str_equal(element, "p"))
        xml->text = reader->value;
    if (xml->text && (g_str_equal(element, "p") || g_str_equal(element, "s") ||
                      g_str_equal(element, "tab") || g_str_equal(element, "line-break")))
        g_string_append_c(xml->text, ' ');
}

static gboolean open_element(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    if (reader->cell_depth > 0) {
        open_in_cell(xml, element);
    } else if (reader->grid && g_str_has_suffix(element, "table-cell")) {
        reader->cell_depth = xml->depth;
        open_cell(reader, attributes);
    } else if (g_str_equal(element, "table-row")) {
        reader->row_repeats = read_repeats(attributes, "number-rows-repeated");
        reader->column = 0;
    } else if (xml->depth == SHEET_DEPTH - 1) {
        reader->in_spreadsheet = g_str_equal(element, "spreadsheet");
    } else if (xml->depth == SHEET_DEPTH && reader->in_spreadsheet &&
               g_str_equal(element, "table")) {
        const FmcSheet *sheet = fmc_workbook_add_sheet(
            reader->workbook, fmc_xml_attribute(attributes, "name"), xml->error);
        if (!sheet)
            return FALSE;
        reader->grid = sheet->grid;
        reader->row = 1;
    }
    return TRUE;
}

static gboolean close_cell(Reader *reader, GError **error)
{
    const char *text = g_strstrip(reader->value->str);
    gint64 repeats = MIN(reader->cell_repeats, FMC_MAX_COLUMNS + 1);
    if (repeats > 1 && !fmc_grid_check_room(reader->grid, reader->workbook->source, 0, 0,
                                            repeats * (gint64)strlen(text), error))
        return FALSE;
    for (int i = 0; *text && i < repeats; i++)
        if (!fmc_workbook_put(reader->workbook, reader->grid,
                              (int)MIN(reader->column + i, FMC_MAX_COLUMNS), text, error))
            return FALSE;
    reader->column += reader->cell_repeats;
    reader->cell_depth = 0;
    return TRUE;
}

static gboolean close_row(Reader *reader, GError **error)
{
    int height = fmc_grid_height(reader->grid);
    fmc_grid_end_row(reader->grid, (int)MIN(reader->row, G_MAXINT / 2), FMC_REMARK_NONE);
    reader->row += reader->row_repeats;
    /* Empty rows are repeated to the end of the sheet, and cost nothing. */
    return fmc_grid_height(reader->grid) == height || reader->row_repeats <= 1 ||
           fmc_grid_repeat_row(reader->grid, reader->workbook->source, reader->row_repeats - 1,
                               error);
}

static gboolean close_element(FmcXml *xml, const char *element)
{
    Reader *reader = xml->data;
    if (xml->depth == reader->cell_depth + 1)
        xml->text = NULL;
    if (reader->cell_depth > 0)
        return xml->depth > reader->cell_depth || close_cell(reader, xml->error);
    if (reader->grid && xml->depth == SHEET_DEPTH)
        return fmc_workbook_end_sheet(reader->workbook, g_steal_pointer(&reader->grid), xml->error);
    return !reader->grid || !g_str_equal(element, "table-row") || close_row(reader, xml->error);
}

gboolean fmc_workbook_load_ods(FmcWorkbook *workbook, FmcZip *zip, GError **error)
{
    static const FmcXmlHandlers handlers = {open_element, close_element};
    fmc_source_set_format(zip->source, "ods", _("OpenDocument spreadsheet"));
    g_autoptr(GString) value = g_string_new(NULL);
    return fmc_zip_parse(zip, "content.xml", &handlers, &(Reader){workbook, .value = value}, error);
}
