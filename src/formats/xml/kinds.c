/* Tells the kinds of XML apart by their root. */
#include "formats/readers.h"
#include "formats/xml/parser.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define TSPLIB_ROOT "travellingSalesmanProblemInstance"

gboolean fmc_is_xml(const FmcSource *source)
{
    const char *text = source->text + strspn(source->text, " \t\n");
    return g_str_has_prefix(text, "<?xml") || g_str_has_prefix(text, "<!") ||
           g_str_has_prefix(text, "<gpx") || g_str_has_prefix(text, "<kml") ||
           g_str_has_prefix(text, "<html") || g_str_has_prefix(text, "<svg") ||
           g_str_has_prefix(text, "<" TSPLIB_ROOT);
}

static gboolean stop_at_root(FmcXml *xml, const char *element, const char **attributes)
{
    *(char **)xml->data = g_strdup(element);
    return FALSE;
}

gboolean fmc_read_xml(FmcSource *source, GError **error)
{
    static const char *const kml_roots[] = {"kml", "Document", "Folder", "Placemark", NULL};
    g_autofree char *root = NULL;
    fmc_xml_parse(source, &(FmcXmlHandlers){stop_at_root}, &root, error);
    if (!root)
        return FALSE;
    if (g_str_equal(root, "gpx"))
        return fmc_read_gpx(source, error);
    if (g_str_equal(root, TSPLIB_ROOT))
        return fmc_read_tsplib_xml(source, error);
    if (g_strv_contains(kml_roots, root))
        return fmc_read_kml(source, error);
    return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                           _("This is XML of the kind “%s”, and only GPX, KML and TSPLIB are read"),
                           root);
}
