#include "formats/xml/parser.h"

#include "formats/memory.h"

#include <expat.h>
#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    PIECE_BYTES = 1 << 20,
    LONGEST_TAG = 16 << 20, /* expat reads an unfinished tag again with each piece */
};

static const char *without_prefix(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

static void stop(FmcXml *xml)
{
    xml->failed = TRUE;
    XML_StopParser(xml->expat, XML_FALSE);
}

static void on_open(void *data, const char *element, const char **attributes)
{
    FmcXml *xml = data;
    xml->silence = 0;
    if (xml->failed)
        return;
    gboolean proceeds =
        ++xml->depth <= FMC_MAX_NESTING
            ? xml->handlers->open(xml, without_prefix(element), attributes)
            : fmc_source_fail(xml->source, xml->error, FMC_ERROR_LIMIT, fmc_xml_line(xml),
                              _("The nesting is deeper than the limit of %d"), FMC_MAX_NESTING);
    if (!proceeds)
        stop(xml);
}

static void on_close(void *data, const char *element)
{
    FmcXml *xml = data;
    if (!xml->failed && xml->handlers->close && !xml->handlers->close(xml, without_prefix(element)))
        stop(xml);
    xml->depth--;
}

static void on_text(void *data, const char *text, int length)
{
    FmcXml *xml = data;
    xml->silence = 0;
    if (!xml->text || xml->failed)
        return;
    if (fmc_memory_check_growth(xml->text->len, length, xml->source->name, xml->error))
        g_string_append_len(xml->text, text, length);
    else
        stop(xml);
}

/* Entities can expand a few lines to gigabytes, and no format of ours has a use for them. */
static void on_doctype(void *data, const char *name, const char *system, const char *public,
                       int has_declarations)
{
    FmcXml *xml = data;
    if (!has_declarations || xml->failed)
        return;
    fmc_source_fail(xml->source, xml->error, FMC_ERROR_INPUT, fmc_xml_line(xml),
                    _("XML that declares its own entities is not read"));
    stop(xml);
}

static void start(FmcXml *xml, const char *encoding)
{
    xml->expat = XML_ParserCreate(encoding);
    XML_SetUserData(xml->expat, xml);
    XML_SetElementHandler(xml->expat, on_open, on_close);
    XML_SetCharacterDataHandler(xml->expat, on_text);
    XML_SetStartDoctypeDeclHandler(xml->expat, on_doctype);
}

gboolean fmc_xml_feed(FmcXml *xml, const char *piece, gsize size)
{
    if (!xml->expat)
        start(xml, NULL);
    xml->silence += size;
    if (xml->silence > LONGEST_TAG)
        return fmc_source_fail(xml->source, xml->error, FMC_ERROR_LIMIT, fmc_xml_line(xml),
                               _("A tag is longer than the limit of %d MiB"), LONGEST_TAG >> 20);
    if (XML_Parse(xml->expat, piece, (int)size, size == 0) == XML_STATUS_OK)
        return fmc_source_proceeds(xml->source, xml->error);
    if (!xml->failed)
        fmc_source_fail(xml->source, xml->error, FMC_ERROR_INPUT, fmc_xml_line(xml),
                        _("This is not valid XML. %s"),
                        XML_ErrorString(XML_GetErrorCode(xml->expat)));
    return FALSE;
}

void fmc_xml_clear(FmcXml *xml)
{
    g_clear_pointer(&xml->expat, XML_ParserFree);
}

gboolean fmc_xml_parse(FmcSource *source, const FmcXmlHandlers *handlers, gpointer data,
                       GError **error)
{
    g_auto(FmcXml) xml = {source, handlers, data, error};
    /* The text is decoded already, whatever it declares. */
    start(&xml, "UTF-8");
    const char *rest = source->text + strspn(source->text, " \t\n");
    for (gsize size = 1; size > 0; rest += size) {
        size = strnlen(rest, PIECE_BYTES);
        if (!fmc_xml_feed(&xml, rest, size))
            return FALSE;
    }
    return TRUE;
}

int fmc_xml_line(const FmcXml *xml)
{
    return (int)XML_GetCurrentLineNumber(xml->expat);
}

const char *fmc_xml_attribute(const char **attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (g_str_equal(without_prefix(*attributes), name))
            return attributes[1];
    return NULL;
}
