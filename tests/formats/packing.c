#include "formats/packing.h"

#include <archive.h>
#include <archive_entry.h>
#include <gio/gio.h>
#include <string.h>

static la_ssize_t append(struct archive *archive, void *packed, const void *piece, size_t size)
{
    g_byte_array_append(packed, piece, size);
    return (la_ssize_t)size;
}

GBytes *pack_zip(const char *const *files)
{
    GByteArray *packed = g_byte_array_new();
    struct archive *archive = archive_write_new();
    archive_write_set_format_zip(archive);
    archive_write_set_bytes_in_last_block(archive, 1);
    archive_write_open(archive, packed, NULL, append, NULL);
    for (; *files; files += 2) {
        struct archive_entry *entry = archive_entry_new();
        archive_entry_set_pathname(entry, files[0]);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, (la_int64_t)strlen(files[1]));
        archive_write_header(archive, entry);
        archive_write_data(archive, files[1], strlen(files[1]));
        archive_entry_free(entry);
    }
    archive_write_free(archive);
    return g_byte_array_free_to_bytes(packed);
}

GBytes *pack_gzip_member(const char *text)
{
    g_autoptr(GZlibCompressor) gzip = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
    gsize room = 2 * strlen(text) + 100;
    char *packed = g_malloc(room);
    gsize size = 0;
    g_converter_convert(G_CONVERTER(gzip), text, strlen(text), packed, room,
                        G_CONVERTER_INPUT_AT_END, &(gsize){0}, &size, NULL);
    return g_bytes_new_take(packed, size);
}

GBytes *pack_xlsx(const char *one, const char *two, const char *strings)
{
    const char *top = "<worksheet><sheetData>";
    const char *bottom = "</sheetData></worksheet>";
    g_autofree char *first = g_strconcat(top, one, bottom, NULL);
    g_autofree char *second = g_strconcat(top, two, bottom, NULL);
    g_autofree char *shared = g_strconcat("<sst>", strings, "</sst>", NULL);
    const char *book = "<workbook><sheets><sheet name='One' r:id='a'/><sheet name='Two' r:id='b'/>"
                       "</sheets></workbook>";
    const char *parts = "<Relationships><Relationship Id='b' Target='/xl/1.xml'/>"
                        "<Relationship Id='a' Target='sheets/2.xml'/>"
                        "<Relationship Id='c' Type='/sharedStrings' Target='3.xml'/>"
                        "</Relationships>";
    const char *styles = "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]:mm'/>"
                         "<numFmt numFmtId='165' formatCode='[Red]0 \"days\"'/></numFmts>"
                         "<cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='14'/>"
                         "<xf numFmtId='165'/></cellXfs></styleSheet>";
    return pack_zip((const char *[]){"xl/sheets/2.xml", first, "xl/1.xml", second, "xl/3.xml",
                                     shared, "xl/workbook.xml", book, "xl/styles.xml", styles,
                                     "xl/_rels/workbook.xml.rels", parts, NULL});
}

GBytes *pack_ods(const char *one, const char *two)
{
    g_autofree char *content = g_strconcat(
        "<office:document-content><office:body><office:spreadsheet><table:table table:name='One'>",
        one, "</table:table><table:table table:name='Two'>", two,
        "</table:table></office:spreadsheet></office:body></office:document-content>", NULL);
    return pack_zip((const char *[]){"content.xml", content, NULL});
}
