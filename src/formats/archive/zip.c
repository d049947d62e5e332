#include "formats/archive/zip.h"

#include "formats/memory.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    MOST_ENTRIES = 10000,
    PIECE_BYTES = 1 << 18,
    NAMED_FILES = 5,
};

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)

gboolean fmc_is_zip(GBytes *bytes)
{
    return g_bytes_get_size(bytes) >= 4 && memcmp(g_bytes_get_data(bytes, NULL), "PK\3\4", 4) == 0;
}

static gboolean refuse_damage(const FmcZip *zip, GError **error)
{
    return fmc_source_fail(zip->source, error, FMC_ERROR_INPUT, 0,
                           _("The compressed data is damaged or cut short"));
}

/* By the directory at the end alone, so that stepping over an entry never unpacks it. */
static Archive *start(const FmcZip *zip, GError **error)
{
    g_autoptr(Archive) archive = archive_read_new();
    archive_read_support_format_zip_seekable(archive);
    if (archive_read_open_memory(archive, g_bytes_get_data(zip->bytes, NULL),
                                 g_bytes_get_size(zip->bytes)) == ARCHIVE_OK)
        return g_steal_pointer(&archive);
    refuse_damage(zip, error);
    return NULL;
}

/* A name that the locale cannot spell is only a warning. */
static gboolean is_read(int status)
{
    return status == ARCHIVE_OK || status == ARCHIVE_WARN;
}

gboolean fmc_zip_open(FmcZip *zip, FmcSource *source, GBytes *bytes, GError **error)
{
    *zip = (FmcZip){source, bytes, g_ptr_array_new_with_free_func(g_free)};
    g_autoptr(Archive) archive = start(zip, error);
    if (!archive)
        return FALSE;
    struct archive_entry *entry = NULL;
    int status = ARCHIVE_OK;
    while (is_read(status = archive_read_next_header(archive, &entry))) {
        if (zip->names->len == MOST_ENTRIES)
            return fmc_source_fail(source, error, FMC_ERROR_LIMIT, 0,
                                   _("The archive holds more files than the limit of %d"),
                                   MOST_ENTRIES);
        const char *name = archive_entry_pathname(entry);
        g_ptr_array_add(zip->names, g_utf8_make_valid(name ? name : "?", -1));
    }
    return status == ARCHIVE_EOF || refuse_damage(zip, error);
}

void fmc_zip_clear(FmcZip *zip)
{
    g_clear_pointer(&zip->names, g_ptr_array_unref);
}

int fmc_zip_find(const FmcZip *zip, const char *name)
{
    for (guint i = 0; i < zip->names->len; i++)
        if (g_ascii_strcasecmp(zip->names->pdata[i], name) == 0)
            return (int)i;
    return -1;
}

static Archive *start_entry(const FmcZip *zip, int index, GError **error)
{
    g_autoptr(Archive) archive = start(zip, error);
    struct archive_entry *entry = NULL;
    for (int i = 0; archive && i <= index; i++) {
        if (!is_read(archive_read_next_header(archive, &entry))) {
            refuse_damage(zip, error);
            return NULL;
        }
    }
    if (entry && archive_entry_is_encrypted(entry)) {
        fmc_source_fail(zip->source, error, FMC_ERROR_INPUT, 0,
                        _("The file has a password; save a copy without one"));
        return NULL;
    }
    /* The stated size refuses at once, and the count of what comes out catches a false one. */
    gint64 stated = entry ? CLAMP(archive_entry_size(entry), 0, G_MAXINT) : 0;
    return archive && fmc_source_check_unpacked(zip->source, zip->unpacked + stated, error)
               ? g_steal_pointer(&archive)
               : NULL;
}

/* Into `content`, or else into `xml`. */
static gboolean unpack(FmcZip *zip, int index, FmcBuffer *content, FmcXml *xml, GError **error)
{
    g_autoptr(Archive) archive = start_entry(zip, index, error);
    if (!archive)
        return FALSE;
    g_autofree char *piece = g_malloc(PIECE_BYTES);
    for (la_ssize_t size = 1; size > 0;) {
        size = archive_read_data(archive, piece, PIECE_BYTES);
        if (size < 0)
            return refuse_damage(zip, error);
        zip->unpacked += size;
        if (!fmc_source_check_unpacked(zip->source, zip->unpacked, error))
            return FALSE;
        if (content ? !fmc_buffer_append(content, piece, size, zip->source->name, error)
                    : !fmc_xml_feed(xml, piece, size))
            return FALSE;
    }
    return TRUE;
}

gboolean fmc_zip_parse(FmcZip *zip, const char *name, const FmcXmlHandlers *handlers, gpointer data,
                       GError **error)
{
    int index = fmc_zip_find(zip, name);
    if (index < 0)
        return fmc_source_fail(zip->source, error, FMC_ERROR_INPUT, 0,
                               _("“%s” is missing or damaged"), name);
    g_auto(FmcXml) xml = {zip->source, handlers, data, error};
    return unpack(zip, index, NULL, &xml, error);
}

/* Not a folder, a note to the reader, or what macOS adds. */
static gboolean may_be_data(const char *name)
{
    g_autofree char *base = g_path_get_basename(name);
    return !g_str_has_suffix(name, "/") && *base != '.' && g_ascii_strncasecmp(base, "readme", 6) &&
           g_ascii_strncasecmp(base, "licen", 5);
}

static gboolean is_kml(const char *name)
{
    return strlen(name) > 4 && g_ascii_strcasecmp(name + strlen(name) - 4, ".kml") == 0;
}

static int choose_data(const FmcZip *zip, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    int count = 0;
    int data = -1;
    int kml = fmc_zip_find(zip, "doc.kml");
    for (int i = 0, kmls = 0; i < (int)zip->names->len; i++) {
        const char *name = zip->names->pdata[i];
        if (!may_be_data(name))
            continue;
        data = i;
        kml = kml < 0 && is_kml(name) ? i : kml;
        if (is_kml(name) && i != kml && ++kmls <= NAMED_FILES)
            fmc_source_warn(zip->source, 0, _("“%s” looks like points too, and is left out"), name);
        if (++count <= NAMED_FILES + 1)
            g_string_append_printf(names, "%s%s", count > 1 ? ", " : "",
                                   count > NAMED_FILES ? "…" : name);
    }
    if (kml >= 0 || count == 1)
        return kml >= 0 ? kml : data;
    if (count == 0)
        fmc_source_fail(zip->source, error, FMC_ERROR_INPUT, 0, _("The file is empty"));
    else
        fmc_source_fail(
            zip->source, error, FMC_ERROR_INPUT, 0,
            _("This is no .xlsx, .ods or .kmz, and holds several files (%s); unpack the "
              "one with the points"),
            names->str);
    return -1;
}

GBytes *fmc_zip_load_data(FmcZip *zip, GError **error)
{
    int index = choose_data(zip, error);
    g_auto(FmcBuffer) content = {0};
    if (index < 0 || !unpack(zip, index, &content, NULL, error))
        return NULL;
    fmc_source_note(zip->source, _("In the archive: %s"), (const char *)zip->names->pdata[index]);
    return fmc_buffer_steal_bytes(&content);
}
