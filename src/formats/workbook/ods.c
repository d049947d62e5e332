#include "formats/workbook/ods.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    SHEET_DEPTH = 4, /* in document-content, body and spreadsheet */
};

typedef enum {
    CELL_TEXT,
    CELL_NUMBER,
    CELL_TIME,
    CELL_DATE,
} CellType;

typedef struct {
    FmcWorkbook *workbook;
    char *style;              /* the name of the one being read */
    GHashTable *hiding;       /* the names of the styles that hide a sheet */
    GHashTable *time_formats; /* the names of the number formats that show a time */
    GHashTable *time_styles;  /* and of the cells' styles that use those */
    gboolean in_spreadsheet;

    FmcSheet *sheet; /* NULL outside the sheets that are wanted */
    gint64 row;      /* as the user sees it */
    gint64 column;
    int row_repeats, cell_repeats;
    int folded_depth; /* of the group of rows that is folded away, or 0 */

    int cell_depth; /* or 0 */
    CellType type;
    double seconds;
    GString *stored, *shown;
} Reader;

static gboolean has_attribute(const char **attributes, const char *name, const char *value)
{
    return g_strcmp0(fmc_xml_attribute(attributes, name), value) == 0;
}

static gboolean names_one_of(const char **attributes, const char *name, GHashTable *names)
{
    const char *value = fmc_xml_attribute(attributes, name);
    return value && g_hash_table_contains(names, value);
}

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

static void open_in_styles(Reader *reader, const char *element, const char **attributes)
{
    const char *name = fmc_xml_attribute(attributes, "name");
    if (name && g_str_equal(element, "time-style")) {
        g_hash_table_add(reader->time_formats, g_strdup(name));
    } else if (name && g_str_equal(element, "style")) {
        g_free(reader->style);
        reader->style = g_strdup(name);
        if (names_one_of(attributes, "data-style-name", reader->time_formats))
            g_hash_table_add(reader->time_styles, g_strdup(name));
    } else if (reader->style && g_str_equal(element, "table-properties") &&
               has_attribute(attributes, "display", "false")) {
        g_hash_table_add(reader->hiding, g_strdup(reader->style));
    }
}

/* A number's text is rounded for show, so its value is taken. */
static void open_cell(Reader *reader, const char **attributes)
{
    reader->cell_repeats = read_repeats(attributes, "number-columns-repeated");
    reader->type = CELL_TEXT;
    g_string_truncate(reader->shown, 0);
    const char *type = fmc_xml_attribute(attributes, "value-type");
    if (!type || g_str_equal(type, "string"))
        return;
    gboolean is_time = g_str_equal(type, "time");
    gboolean is_date = g_str_equal(type, "date");
    const char *value = fmc_xml_attribute(attributes, is_time   ? "time-value"
                                                      : is_date ? "date-value"
                                                                : "value");
    if (!value)
        return;
    g_string_assign(reader->stored, value);
    reader->type = is_date ? CELL_DATE : CELL_NUMBER;
    if (is_time || (!is_date && names_one_of(attributes, "style-name", reader->time_styles))) {
        reader->type = CELL_TIME;
        reader->seconds = is_time ? read_duration(value) : g_ascii_strtod(value, NULL) * 86400;
    }
}

/* Only the cell's own paragraphs count, and not those of a comment on it. */
static void open_in_cell(FmcXml *xml, const char *element)
{
    Reader *reader = xml->data;
    if (xml->depth == reader->cell_depth + 1 && g_str_equal(element, "p"))
        xml->text = reader->shown;
    if (xml->text && (g_str_equal(element, "p") || g_str_equal(element, "s") ||
                      g_str_equal(element, "tab") || g_str_equal(element, "line-break")))
        g_string_append_c(xml->text, ' ');
}

static void open_in_sheet(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    if (g_str_has_suffix(element, "table-cell")) {
        reader->cell_depth = xml->depth;
        open_cell(reader, attributes);
    } else if (g_str_equal(element, "table-row")) {
        reader->row_repeats = read_repeats(attributes, "number-rows-repeated");
        reader->column = 0;
        reader->sheet->row_is_hidden = reader->folded_depth > 0 ||
                                       has_attribute(attributes, "visibility", "collapse") ||
                                       has_attribute(attributes, "visibility", "filter");
    } else if (reader->folded_depth == 0 && g_str_equal(element, "table-row-group") &&
               has_attribute(attributes, "display", "false")) {
        reader->folded_depth = xml->depth;
    }
}

static gboolean open_sheet(Reader *reader, const char **attributes, GError **error)
{
    FmcSheet *sheet =
        fmc_workbook_add_sheet(reader->workbook, fmc_xml_attribute(attributes, "name"), error);
    if (!sheet)
        return FALSE;
    sheet->is_hidden = names_one_of(attributes, "style-name", reader->hiding);
    reader->sheet = sheet->grid ? sheet : NULL;
    reader->row = 1;
    return TRUE;
}

static gboolean open_element(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    if (reader->cell_depth > 0)
        open_in_cell(xml, element);
    else if (reader->sheet)
        open_in_sheet(xml, element, attributes);
    else if (xml->depth == SHEET_DEPTH - 1 && g_str_equal(element, "spreadsheet"))
        reader->in_spreadsheet = TRUE;
    else if (!reader->in_spreadsheet)
        open_in_styles(reader, element, attributes);
    else if (xml->depth == SHEET_DEPTH && g_str_equal(element, "table"))
        return open_sheet(reader, attributes, xml->error);
    return TRUE;
}

static gboolean put_cell(const Reader *reader, int column, const char *shown, GError **error)
{
    const char *stored = reader->stored->str;
    if (reader->type == CELL_TIME)
        return fmc_sheet_put_time(reader->sheet, column, reader->seconds, error);
    if (reader->type != CELL_NUMBER)
        return fmc_sheet_put_text(reader->sheet, column, reader->type == CELL_DATE ? stored : shown,
                                  error);
    /* That is how a long number shows in a narrow column. */
    gboolean is_cut = strstr(shown, "E+") || *shown == '#';
    return fmc_sheet_put_number(reader->sheet, column, stored, is_cut ? NULL : shown, error);
}

static gboolean close_cell(Reader *reader, GError **error)
{
    const char *shown = g_strstrip(reader->shown->str);
    gboolean is_empty = reader->type == CELL_TEXT && *shown == '\0';
    for (int i = 0; !is_empty && i < MIN(reader->cell_repeats, FMC_MAX_COLUMNS + 1); i++)
        if (!put_cell(reader, (int)MIN(reader->column + i, FMC_MAX_COLUMNS), shown, error))
            return FALSE;
    reader->column += reader->cell_repeats;
    reader->cell_depth = 0;
    return TRUE;
}

static gboolean close_element(FmcXml *xml, const char *element)
{
    Reader *reader = xml->data;
    if (xml->depth == reader->cell_depth + 1)
        xml->text = NULL;
    if (reader->cell_depth > 0)
        return xml->depth > reader->cell_depth || close_cell(reader, xml->error);
    if (xml->depth == reader->folded_depth)
        reader->folded_depth = 0;
    if (reader->sheet && xml->depth == SHEET_DEPTH)
        return fmc_workbook_end_sheet(reader->workbook, g_steal_pointer(&reader->sheet),
                                      xml->error);
    if (!reader->sheet || !g_str_equal(element, "table-row"))
        return TRUE;
    int line = (int)MIN(reader->row, G_MAXINT / 2);
    reader->row += reader->row_repeats;
    return fmc_sheet_end_rows(reader->sheet, line, reader->row_repeats, xml->error);
}

static GHashTable *new_names(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

gboolean fmc_workbook_load_ods(FmcWorkbook *workbook, FmcZip *zip, GError **error)
{
    static const FmcXmlHandlers handlers = {open_element, close_element};
    fmc_source_set_format(zip->source, "ods", _("OpenDocument spreadsheet"));
    g_autoptr(GHashTable) hiding = new_names();
    g_autoptr(GHashTable) time_formats = new_names();
    g_autoptr(GHashTable) time_styles = new_names();
    g_autoptr(GString) stored = g_string_new(NULL);
    g_autoptr(GString) shown = g_string_new(NULL);
    Reader reader = {workbook,         NULL,          hiding, time_formats, time_styles,
                     .stored = stored, .shown = shown};
    gboolean read = fmc_zip_parse(zip, "content.xml", &handlers, &reader, error);
    g_free(reader.style);
    return read;
}
