#include "formats/workbook/xlsx.h"

#include "formats/memory.h"
#include "formats/workbook/xlsx-styles.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    FmcWorkbook *workbook;
    GHashTable *parts;  /* the paths of the archive's parts, by id */
    GPtrArray *paths;   /* of the sheets */
    char *strings_path; /* or NULL */
    gboolean counts_from_1904;
    GArray *styles;   /* FmcXlsxFormat */
    GString *strings; /* the shared ones end to end, each with its NUL */
    GArray *starts;   /* guint: where each of them starts */

    FmcSheet *sheet;
    int row, column; /* as the user sees the row; the column from 0 */
    char type;       /* 's' for a shared string, 'n' for a number, 'b' for a truth, else 0 */
    FmcXlsxFormat format;
    GString *value, *formula;
    gboolean in_reading_aid;
} Reader;

static gboolean is_set(const char **attributes, const char *name)
{
    const char *truth = fmc_xml_attribute(attributes, name);
    return truth && (*truth == '1' || *truth == 't');
}

static gboolean open_relation(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    const char *id = fmc_xml_attribute(attributes, "Id");
    const char *type = fmc_xml_attribute(attributes, "Type");
    const char *target = fmc_xml_attribute(attributes, "Target");
    if (!id || !target)
        return TRUE;
    g_autofree char *path = g_canonicalize_filename(target, "/xl");
    g_hash_table_insert(reader->parts, g_strdup(id), g_strdup(path + 1));
    if (type && g_str_has_suffix(type, "/sharedStrings") && !reader->strings_path)
        reader->strings_path = g_strdup(path + 1);
    return TRUE;
}

static gboolean open_in_book(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    reader->counts_from_1904 |= is_set(attributes, "date1904");
    if (!g_str_equal(element, "sheet"))
        return TRUE;
    FmcSheet *sheet =
        fmc_workbook_add_sheet(reader->workbook, fmc_xml_attribute(attributes, "name"), xml->error);
    if (!sheet)
        return FALSE;
    const char *state = fmc_xml_attribute(attributes, "state");
    sheet->is_hidden = state && !g_str_equal(state, "visible");
    const char *id = fmc_xml_attribute(attributes, "id");
    const char *path = id ? g_hash_table_lookup(reader->parts, id) : NULL;
    g_ptr_array_add(reader->paths, path ? (gpointer)path : sheet->name);
    return TRUE;
}

/* Text comes in runs, and Japanese with its pronunciation after it. */
static void open_in_text(FmcXml *xml, const char *element, GString *text)
{
    Reader *reader = xml->data;
    reader->in_reading_aid |= g_str_equal(element, "rPh");
    if (g_str_equal(element, "t") && !reader->in_reading_aid)
        xml->text = text;
}

static gboolean open_string(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    if (xml->depth == 2) {
        const char *name = xml->source->name;
        if (!fmc_memory_check_growth(reader->strings->len, 1, name, xml->error) ||
            !fmc_memory_check_growth(reader->starts->len * sizeof(guint), sizeof(guint), name,
                                     xml->error))
            return FALSE;
        guint start = g_string_append_c(reader->strings, '\0')->len;
        g_array_append_val(reader->starts, start);
        reader->in_reading_aid = FALSE;
    }
    open_in_text(xml, element, reader->strings);
    return TRUE;
}

static gboolean close_string(FmcXml *xml, const char *element)
{
    xml->text = NULL;
    return TRUE;
}

/* “AB12” is in column 27. */
static int read_column(const char *reference)
{
    int column = 0;
    for (; g_ascii_isalpha(*reference) && column <= FMC_MAX_COLUMNS; reference++)
        column = 26 * column + g_ascii_toupper(*reference) - 'A' + 1;
    return column - 1;
}

static void open_cell(Reader *reader, const char **attributes)
{
    const char *reference = fmc_xml_attribute(attributes, "r");
    const char *type = fmc_xml_attribute(attributes, "t");
    const char *style = fmc_xml_attribute(attributes, "s");
    gulong index = style ? strtoul(style, NULL, 10) : 0;
    reader->column = reference ? read_column(reference) : reader->column + 1;
    reader->type = !type ? 'n' : strlen(type) == 1 ? *type : 0;
    reader->format = index < reader->styles->len
                         ? g_array_index(reader->styles, FmcXlsxFormat, index)
                         : (FmcXlsxFormat){0};
    reader->in_reading_aid = FALSE;
    g_string_truncate(reader->value, 0);
    g_string_truncate(reader->formula, 0);
}

static gboolean open_in_sheet(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    if (g_str_equal(element, "c")) {
        open_cell(reader, attributes);
    } else if (g_str_equal(element, "v")) {
        xml->text = reader->value;
    } else if (g_str_equal(element, "f")) {
        xml->text = g_string_assign(reader->formula, "=");
    } else if (g_str_equal(element, "row")) {
        const char *number = fmc_xml_attribute(attributes, "r");
        if (!number || !fmc_cell_integer(number, 1, G_MAXINT / 2, &reader->row))
            reader->row++;
        reader->column = -1;
        reader->sheet->row_is_hidden = is_set(attributes, "hidden") ||
                                       g_strcmp0(fmc_xml_attribute(attributes, "ht"), "0") == 0;
    } else {
        open_in_text(xml, element, reader->value);
    }
    return TRUE;
}

/* NULL if it is out of range. */
static char *spell_date(const Reader *reader, double days)
{
    const int unix_epoch = reader->counts_from_1904 ? 24107 : 25569;
    g_autoptr(GDateTime) date =
        days >= 0 && days < 3e6
            ? g_date_time_new_from_unix_utc((gint64)((days - unix_epoch) * 86400))
            : NULL;
    return date ? g_date_time_format(date, "%Y-%m-%d") : NULL;
}

static gboolean put_number(const Reader *reader, GError **error)
{
    FmcSheet *sheet = reader->sheet;
    const FmcXlsxFormat *format = &reader->format;
    const char *stored = reader->value->str;
    if (format->kind == FMC_SHOWN_AS_NUMBER && !format->mask)
        return fmc_sheet_put_number(sheet, reader->column, stored, NULL, error);
    char *end = NULL;
    double value = g_ascii_strtod(stored, &end);
    if (end == stored)
        return fmc_sheet_put_text(sheet, reader->column, stored, error);
    if (format->kind == FMC_SHOWN_AS_TIME)
        return fmc_sheet_put_time(sheet, reader->column, value * 86400, error);
    if (format->kind == FMC_SHOWN_AS_DATE) {
        g_autofree char *date = spell_date(reader, value);
        return fmc_sheet_put_text(sheet, reader->column, date ? date : "####", error);
    }
    g_autofree char *shown = fmc_xlsx_format_show(format, value);
    return fmc_sheet_put_number(sheet, reader->column, stored, shown, error);
}

/* NULL for a shared string that is not there. */
static const char *cell_text(const Reader *reader)
{
    char *text = reader->value->str;
    /* A program may write a formula without working it out; an error can then quote it. */
    if (*text == '\0')
        return reader->type == 'n' ? reader->formula->str : "";
    if (reader->type == 'b')
        return *text == '0' ? "FALSE" : "TRUE";
    if (reader->type == 's') {
        gulong index = strtoul(text, NULL, 10);
        if (index >= reader->starts->len)
            return NULL;
        text = reader->strings->str + g_array_index(reader->starts, guint, index);
    }
    /* How a carriage return is escaped. */
    for (char *at = text; (at = strstr(at, "_x000D_"));)
        memset(at, '\r', strlen("_x000D_"));
    return text;
}

static gboolean close_in_sheet(FmcXml *xml, const char *element)
{
    Reader *reader = xml->data;
    xml->text = NULL;
    if (g_str_equal(element, "row"))
        return fmc_sheet_end_rows(reader->sheet, reader->row, 1, xml->error);
    if (!g_str_equal(element, "c"))
        return TRUE;
    if (reader->type == 'n' && reader->value->len > 0)
        return put_number(reader, xml->error);
    const char *text = cell_text(reader);
    if (!text)
        return fmc_source_fail(xml->source, xml->error, FMC_ERROR_INPUT, reader->row,
                               _("“%s” is missing or damaged"), "sharedStrings.xml");
    return fmc_sheet_put_text(reader->sheet, reader->column, text, xml->error);
}

static gboolean read_parts(Reader *reader, FmcZip *zip, GError **error)
{
    static const FmcXmlHandlers relations = {open_relation};
    static const FmcXmlHandlers book = {open_in_book};
    static const FmcXmlHandlers strings = {open_string, close_string};
    static const FmcXmlHandlers sheet = {open_in_sheet, close_in_sheet};
    if (!fmc_zip_parse(zip, "xl/_rels/workbook.xml.rels", &relations, reader, error) ||
        !fmc_zip_parse(zip, "xl/workbook.xml", &book, reader, error))
        return FALSE;
    /* Some programs list that part without writing it. */
    if (reader->strings_path && fmc_zip_find(zip, reader->strings_path) >= 0 &&
        !fmc_zip_parse(zip, reader->strings_path, &strings, reader, error))
        return FALSE;
    for (guint i = 0; i < reader->paths->len; i++) {
        reader->sheet = fmc_workbook_sheet(reader->workbook, (int)i);
        reader->row = 0;
        if (reader->sheet->grid &&
            (!fmc_zip_parse(zip, reader->paths->pdata[i], &sheet, reader, error) ||
             !fmc_workbook_end_sheet(reader->workbook, reader->sheet, error)))
            return FALSE;
    }
    return TRUE;
}

gboolean fmc_workbook_load_xlsx(FmcWorkbook *workbook, FmcZip *zip, GError **error)
{
    fmc_source_set_format(zip->source, "xlsx", _("Excel workbook"));
    g_autoptr(GArray) styles = fmc_xlsx_read_styles(zip, error);
    if (!styles)
        return FALSE;
    g_autoptr(GHashTable) parts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GPtrArray) paths = g_ptr_array_new();
    g_autoptr(GString) strings = g_string_new(NULL);
    g_autoptr(GArray) starts = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GString) value = g_string_new(NULL);
    g_autoptr(GString) formula = g_string_new(NULL);
    Reader reader = {workbook,
                     parts,
                     paths,
                     .styles = styles,
                     .strings = strings,
                     .starts = starts,
                     .value = value,
                     .formula = formula};
    gboolean read = read_parts(&reader, zip, error);
    g_free(reader.strings_path);
    return read;
}
