#include "formats/workbook/xlsx-styles.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    GByteArray *styles;
    GHashTable *formats; /* the workbook's own, by number */
    gboolean in_cell_styles;
} Reader;

/* Letters in quotes and most in brackets are not part of the pattern: “0.0 "days"”, “[Red]0”. */
static FmcShownAs read_pattern(const char *pattern)
{
    FmcShownAs shown = FMC_SHOWN_AS_NUMBER;
    for (const char *at = pattern; *at; at++) {
        if (*at == '"' || (*at == '[' && !strchr("hHmMsS", at[1])))
            at = strchr(at + 1, *at == '"' ? '"' : ']');
        else if (strchr("\\_*", *at))
            at++;
        else if (strchr("yYdD", *at))
            return FMC_SHOWN_AS_DATE;
        else if (strchr("hHsS", *at))
            shown = FMC_SHOWN_AS_TIME;
        if (!at || *at == '\0')
            break;
    }
    return shown;
}

/* ECMA-376, part 1, 18.8.30. */
static FmcShownAs built_in(long format)
{
    if ((format >= 18 && format <= 21) || (format >= 45 && format <= 47))
        return FMC_SHOWN_AS_TIME;
    return format >= 14 && format <= 22 ? FMC_SHOWN_AS_DATE : FMC_SHOWN_AS_NUMBER;
}

static gboolean open_element(FmcXml *xml, const char *element, const char **attributes)
{
    Reader *reader = xml->data;
    if (xml->depth == 2)
        reader->in_cell_styles = g_str_equal(element, "cellXfs");
    const char *number = fmc_xml_attribute(attributes, "numFmtId");
    const char *pattern = fmc_xml_attribute(attributes, "formatCode");
    int format = number ? (int)strtol(number, NULL, 10) : 0;
    gpointer own = NULL;
    if (xml->depth == 3 && pattern) {
        g_hash_table_insert(reader->formats, GINT_TO_POINTER(format),
                            GINT_TO_POINTER(read_pattern(pattern)));
    } else if (xml->depth == 3 && reader->in_cell_styles) {
        guint8 shown =
            g_hash_table_lookup_extended(reader->formats, GINT_TO_POINTER(format), NULL, &own)
                ? GPOINTER_TO_INT(own)
                : (int)built_in(format);
        g_byte_array_append(reader->styles, &shown, 1);
    }
    return TRUE;
}

gboolean fmc_xlsx_read_styles(FmcZip *zip, GByteArray *styles, GError **error)
{
    const char *path = "xl/styles.xml";
    g_autoptr(GHashTable) formats = g_hash_table_new(NULL, NULL);
    return fmc_zip_find(zip, path) < 0 || fmc_zip_parse(zip, path, &(FmcXmlHandlers){open_element},
                                                        &(Reader){styles, formats}, error);
}
