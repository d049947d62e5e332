#include "formats/workbook/xlsx-styles.h"

#include <stdlib.h>

enum {
    MOST_STYLES = 1 << 16, /* more than Excel allows */
};

typedef struct {
    GArray *styles;
    GHashTable *patterns; /* the workbook's own, by number */
    gboolean in_cell_styles;
} Reader;

static gboolean open_element(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    if (xml->depth == 2)
        reader->in_cell_styles = g_str_equal(element, "cellXfs");
    if (xml->depth != 3)
        return TRUE;
    const char *id = fmc_xml_attribute(attributes, "numFmtId");
    const char *pattern = fmc_xml_attribute(attributes, "formatCode");
    int number = id ? (int)strtol(id, NULL, 10) : 0;
    if (pattern && g_hash_table_size(reader->patterns) < MOST_STYLES) {
        g_hash_table_insert(reader->patterns, GINT_TO_POINTER(number),
                            g_utf8_substring(pattern, 0, MIN(g_utf8_strlen(pattern, -1), 1000)));
    } else if (reader->in_cell_styles && reader->styles->len < MOST_STYLES) {
        const char *own = g_hash_table_lookup(reader->patterns, GINT_TO_POINTER(number));
        FmcXlsxFormat format = fmc_xlsx_format_parse(own ? own : fmc_xlsx_format_built_in(number));
        g_array_append_val(reader->styles, format);
    }
    return TRUE;
}

static void clear_format(gpointer format)
{
    g_free(((FmcXlsxFormat *)format)->mask);
}

GArray *fmc_xlsx_read_styles(FmcZip *zip, GError **error)
{
    const char *path = "xl/styles.xml";
    g_autoptr(GArray) styles = g_array_new(FALSE, FALSE, sizeof(FmcXlsxFormat));
    g_array_set_clear_func(styles, clear_format);
    g_autoptr(GHashTable) patterns = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    if (fmc_zip_find(zip, path) >= 0 && !fmc_zip_parse(zip, path, &(FmcXmlHandlers){open_element},
                                                       &(Reader){styles, patterns}, error))
        return NULL;
    return g_steal_pointer(&styles);
}
