/* Parses XML as it comes, within the limits. GLib's parser is too slow for large workbooks. */
#pragma once

#include "formats/text/source.h"

typedef struct FmcXml FmcXml;

/* Elements come without their prefixes. A handler that fails sets the parser's `error`. */
typedef struct {
    gboolean (*open)(FmcXml *xml, const char *element, const char **attributes);
    gboolean (*close)(FmcXml *xml, const char *element); /* may be NULL */
} FmcXmlHandlers;

struct FmcXml {
    FmcSource *source;
    const FmcXmlHandlers *handlers;
    gpointer data;
    GError **error;
    int depth;     /* 1 in the root's handlers */
    GString *text; /* while a handler has set it, it gathers the text between the tags */

    /* For the parser alone. */
    struct XML_ParserStruct *expat;
    gsize silence; /* the bytes since the last event */
    gboolean failed;
};

/* Fill the first four fields, and feed the text piece by piece. A `size` of 0 ends it. */
gboolean fmc_xml_feed(FmcXml *xml, const char *piece, gsize size);
void fmc_xml_clear(FmcXml *xml);

/* All of the source's text. */
gboolean fmc_xml_parse(FmcSource *source, const FmcXmlHandlers *handlers, gpointer data,
                       GError **error);

int fmc_xml_line(const FmcXml *xml);

/* By its name without a prefix; NULL if it is not there. */
const char *fmc_xml_attribute(const char **attributes, const char *name);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcXml, fmc_xml_clear)
