#include "formats/write/xml.h"

#include "formats/point-list.h"

#include <string.h>

const char *fmc_xml_format_degrees(char text[FMC_NUMBER_SIZE], double degrees)
{
    return strchr(fmc_number_format(text, degrees), 'e')
               ? g_ascii_formatd(text, FMC_NUMBER_SIZE, "%.20f", degrees)
               : text;
}

void fmc_xml_add_text(GString *xml, const char *element, const char *text)
{
    /* XML cannot hold control characters, even escaped. */
    g_autofree char *tidy = fmc_name_tidy(text);
    g_autofree char *escaped = g_markup_escape_text(tidy ? tidy : "", -1);
    g_string_append_printf(xml, "<%s>%s</%s>", element, escaped, element);
}

void fmc_xml_add_length(GString *xml, const char *element, const FmcSnapshot *snapshot, int tour)
{
    char length[FMC_NUMBER_SIZE];
    g_ascii_formatd(length, sizeof length, "%.6g", snapshot->best->lengths[tour]);
    g_autofree char *text = g_strjoin(" ", length, fmc_unit_name(snapshot->problem->unit), NULL);
    fmc_xml_add_text(xml, element, text);
}
