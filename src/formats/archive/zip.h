/* The files of a zip archive in memory. What is unpacked from it, all together, is held to the
 * limit on a file's size. */
#pragma once

#include "formats/xml/parser.h"

typedef struct {
    FmcSource *source;
    GBytes *bytes;    /* borrowed */
    GPtrArray *names; /* of its entries, in order */
    gint64 unpacked;
} FmcZip;

gboolean fmc_is_zip(GBytes *bytes);

gboolean fmc_zip_open(FmcZip *zip, FmcSource *source, GBytes *bytes, GError **error);
void fmc_zip_clear(FmcZip *zip);

/* The entry of that name in any case, or −1. */
int fmc_zip_find(const FmcZip *zip, const char *name);

/* Fails if there is no such entry. */
gboolean fmc_zip_parse(FmcZip *zip, const char *name, const FmcXmlHandlers *handlers, gpointer data,
                       GError **error);

/* A KMZ's document, or the one file of data that any other archive must hold. */
GBytes *fmc_zip_load_data(FmcZip *zip, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcZip, fmc_zip_clear)
