/* A PBF file is a row of blocks: a length, a header with the kind and size, and a zlib blob. The
 * numbers of the fields are those of the format's fileformat.proto and osmformat.proto. */
#include "roads/osm/parsers.h"
#include "roads/osm/pbf-data.h"

#include <glib/gi18n-lib.h>
#include <zlib.h>

enum {
    LARGEST_HEADER = 64 << 10,
    LARGEST_BLOB = 32 << 20,
};

enum {
    HEADER_KIND = 1,
    HEADER_SIZE = 3,
    HEADER_FIELDS,
};

enum {
    BLOB_RAW = 1,
    BLOB_RAW_SIZE,
    BLOB_ZLIB,
    BLOB_LZMA,
    BLOB_ZSTD = 7,
    BLOB_FIELDS,
};

enum {
    FILE_BOUNDS = 1,
    FILE_REQUIRED = 4,
};

typedef struct {
    FmcOsmFile *file;
    FmcElements *elements;
    gboolean damaged;
    gboolean unusual; /* valid, but it needs a packing or a feature that is not known here */
} Parser;

static void read_bounds(Parser *parser, FmcMessage box)
{
    double sides[4] = {0}; /* west, east, north, south */
    for (FmcField side; fmc_message_next_field(&box, &side);)
        if (side.number >= 1 && side.number <= G_N_ELEMENTS(sides))
            sides[side.number - 1] = (double)fmc_varint_signed(side.value) / 1e9;
    FmcBox bounds = {{fmax(sides[0], -180), fmax(sides[3], -90)},
                     {fmin(sides[1], 180), fmin(sides[2], 90)}};
    if (bounds.low.x < bounds.high.x && bounds.low.y < bounds.high.y)
        parser->elements->bounds = bounds;
}

static void read_file_header(Parser *parser, FmcMessage header)
{
    for (FmcField field; fmc_message_next_field(&header, &field);) {
        if (field.number == FILE_BOUNDS)
            read_bounds(parser, field.content);
        else if (field.number == FILE_REQUIRED)
            parser->unusual |= !fmc_message_equals(field.content, "OsmSchema-V0.6") &&
                               !fmc_message_equals(field.content, "DenseNodes") &&
                               !fmc_message_equals(field.content, "HistoricalInformation") &&
                               !fmc_message_equals(field.content, "LocationsOnWays");
    }
}

static void read_blob(Parser *parser, FmcMessage blob, gboolean is_first)
{
    FmcField fields[BLOB_FIELDS];
    fmc_message_read_fields(blob, fields, BLOB_FIELDS);
    for (int packing = BLOB_LZMA; packing <= BLOB_ZSTD; packing++)
        parser->unusual |= fields[packing].number != 0;
    if (parser->unusual)
        return;
    FmcMessage content = fields[BLOB_RAW].content;
    FmcMessage packed = fields[BLOB_ZLIB].content;
    uLongf size = fields[BLOB_RAW_SIZE].value;
    parser->damaged |= !content.at == !packed.at || size > LARGEST_BLOB ||
                       (content.at && size != 0 && size != fmc_message_size(content));
    if (parser->damaged)
        return;
    g_autofree guint8 *unpacked = packed.at ? g_malloc(size + 1) : NULL;
    if (unpacked) {
        parser->damaged =
            uncompress(unpacked, &size, packed.at, fmc_message_size(packed)) != Z_OK ||
            size != fields[BLOB_RAW_SIZE].value;
        content = (FmcMessage){unpacked, unpacked + size, &parser->damaged};
    }
    if (is_first)
        read_file_header(parser, content);
    else
        fmc_pbf_read_data(content, parser->elements);
}

/* The size of the blob that follows. */
static gsize read_block_header(Parser *parser, FmcMessage header, gboolean is_first)
{
    FmcField fields[HEADER_FIELDS];
    fmc_message_read_fields(header, fields, HEADER_FIELDS);
    guint64 size = fields[HEADER_SIZE].value;
    parser->damaged |=
        size == 0 || size > LARGEST_BLOB ||
        !fmc_message_equals(fields[HEADER_KIND].content, is_first ? "OSMHeader" : "OSMData");
    return size;
}

static gboolean refuse_short(const Parser *parser, GError **error)
{
    return fmc_osm_file_fail(parser->file, error, FMC_ERROR_INPUT,
                             _("The extract is cut short; download it again"));
}

static guint8 *read_exactly(const Parser *parser, gsize size, GError **error)
{
    g_autofree guint8 *bytes = g_malloc(size);
    gssize count = fmc_osm_file_read(parser->file, bytes, size, error);
    if (count >= 0 && (gsize)count < size)
        refuse_short(parser, error);
    return count >= 0 && (gsize)count == size ? g_steal_pointer(&bytes) : NULL;
}

/* FALSE if it could not be read; what is wrong inside it is noted in `parser`. */
static gboolean read_block(Parser *parser, gsize header_size, gboolean is_first, GError **error)
{
    parser->damaged = header_size == 0 || header_size > LARGEST_HEADER;
    if (parser->damaged)
        return TRUE;
    g_autofree guint8 *header = read_exactly(parser, header_size, error);
    if (!header)
        return FALSE;
    gsize size = read_block_header(
        parser, (FmcMessage){header, header + header_size, &parser->damaged}, is_first);
    if (parser->damaged)
        return TRUE;
    g_autofree guint8 *blob = read_exactly(parser, size, error);
    if (blob)
        read_blob(parser, (FmcMessage){blob, blob + size, &parser->damaged}, is_first);
    return blob != NULL;
}

gboolean fmc_osm_parse_pbf(FmcOsmFile *file, FmcElements *elements, GError **error)
{
    Parser parser = {file, elements};
    for (int block = 1;; block++) {
        guint32 length = 0;
        gssize count = fmc_osm_file_read(file, &length, sizeof length, error);
        if (count <= 0)
            return count == 0;
        if ((gsize)count < sizeof length)
            return refuse_short(&parser, error);
        if (!read_block(&parser, g_ntohl(length), block == 1, error))
            return FALSE;
        if (parser.damaged)
            return fmc_osm_file_fail(file, error, FMC_ERROR_INPUT,
                                     _("The extract is damaged in block %d; download it again"),
                                     block);
        if (parser.unusual)
            return fmc_osm_file_fail(
                file, error, FMC_ERROR_INPUT,
                _("This variant of PBF cannot be read; “osmium cat” writes the "
                  "usual one, which is packed by zlib"));
        if (!fmc_elements_check_limits(elements, file, error))
            return FALSE;
    }
}
