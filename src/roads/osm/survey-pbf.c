/* A PBF file is a row of blocks: a length, a header with the kind and size, and a zlib blob. The
 * numbers of the fields are those of the format's fileformat.proto and osmformat.proto. */
#include "roads/osm/protobuf.h"
#include "roads/osm/survey.h"

#include <glib/gi18n-lib.h>
#include <zlib.h>

enum {
    LARGEST_HEADER = 64 << 10,
    LARGEST_BLOB = 32 << 20,
    USUAL_GRANULARITY = 100,
};

enum {
    HEADER_KIND = 1,
    HEADER_SIZE = 3
};
enum {
    BLOB_RAW = 1,
    BLOB_RAW_SIZE,
    BLOB_ZLIB
};
enum {
    FILE_BOUNDS = 1,
    FILE_REQUIRED = 4
};
enum {
    BLOCK_STRINGS = 1,
    BLOCK_GROUP,
    BLOCK_GRANULARITY = 17,
    BLOCK_NORTH = 19,
    BLOCK_EAST
};
enum {
    GROUP_NODE = 1,
    GROUP_DENSE,
    GROUP_WAY,
    GROUP_RELATION
};
enum {
    DENSE_IDS = 1,
    DENSE_INFO = 5,
    DENSE_TAGS = 10,
    INFO_USERS = 5
};
enum {
    ELEMENT_KEYS = 2,
    ELEMENT_VALUES,
    RELATION_ROLES = 8,
    WAY_LATITUDES = 9
};

typedef struct {
    FmcSurvey *survey;
    gboolean damaged;
    gboolean unusual; /* valid, but readosm would fail on it or misread it */
    guint64 strings;  /* in this block's table */
} Scan;

static void check_strings(Scan *scan, FmcMessage list, gboolean as_differences)
{
    guint64 index = 0;
    for (guint64 value = 0; fmc_message_next_varint(&list, &value);) {
        index = as_differences ? index + (guint64)fmc_varint_signed(value) : value;
        scan->damaged |= index >= scan->strings;
    }
}

static void check_dense_nodes(Scan *scan, FmcMessage nodes)
{
    for (FmcField field; fmc_message_next_field(&nodes, &field);) {
        guint64 id = 0;
        while (field.number == DENSE_IDS && fmc_message_next_varint(&field.content, &id))
            scan->survey->nodes++;
        if (field.number == DENSE_TAGS)
            check_strings(scan, field.content, FALSE);
        FmcField info;
        while (field.number == DENSE_INFO && fmc_message_next_field(&field.content, &info))
            if (info.number == INFO_USERS)
                check_strings(scan, info.content, TRUE);
    }
}

static void check_element(Scan *scan, FmcMessage element, gboolean is_way)
{
    scan->survey->ways += is_way;
    for (FmcField field; fmc_message_next_field(&element, &field);) {
        if (field.number == ELEMENT_KEYS || field.number == ELEMENT_VALUES ||
            (field.number == RELATION_ROLES && !is_way))
            check_strings(scan, field.content, FALSE);
        scan->unusual |= is_way && field.number == WAY_LATITUDES;
    }
}

static void check_group(Scan *scan, FmcMessage group)
{
    for (FmcField field; fmc_message_next_field(&group, &field);) {
        scan->unusual |= field.number == GROUP_NODE;
        if (field.number == GROUP_DENSE)
            check_dense_nodes(scan, field.content);
        else if (field.number == GROUP_WAY || field.number == GROUP_RELATION)
            check_element(scan, field.content, field.number == GROUP_WAY);
    }
}

static void check_data(Scan *scan, FmcMessage block)
{
    scan->strings = 0;
    for (FmcField field; fmc_message_next_field(&block, &field);) {
        if (field.number == BLOCK_STRINGS) {
            scan->damaged |= scan->strings > 0;
            for (FmcField string; fmc_message_next_field(&field.content, &string);)
                scan->strings++;
        } else if (field.number == BLOCK_GROUP) {
            check_group(scan, field.content);
        } else if (field.number == BLOCK_GRANULARITY) {
            scan->unusual |= field.value != USUAL_GRANULARITY;
        } else if (field.number == BLOCK_NORTH || field.number == BLOCK_EAST) {
            scan->unusual |= field.value != 0;
        }
    }
}

static void read_bounds(Scan *scan, FmcMessage box)
{
    double sides[4] = {0}; /* west, east, north, south */
    for (FmcField side; fmc_message_next_field(&box, &side);)
        if (side.number >= 1 && side.number <= G_N_ELEMENTS(sides))
            sides[side.number - 1] = (double)fmc_varint_signed(side.value) / 1e9;
    FmcBox bounds = {{fmax(sides[0], -180), fmax(sides[3], -90)},
                     {fmin(sides[1], 180), fmin(sides[2], 90)}};
    if (bounds.low.x < bounds.high.x && bounds.low.y < bounds.high.y)
        scan->survey->bounds = bounds;
}

static void check_file_header(Scan *scan, FmcMessage header)
{
    for (FmcField field; fmc_message_next_field(&header, &field);) {
        if (field.number == FILE_BOUNDS)
            read_bounds(scan, field.content);
        else if (field.number == FILE_REQUIRED)
            scan->unusual |= !fmc_message_equals(field.content, "OsmSchema-V0.6") &&
                             !fmc_message_equals(field.content, "DenseNodes");
    }
}

static void check_blob(Scan *scan, FmcMessage blob, gboolean is_first)
{
    FmcField fields[BLOB_ZLIB + 1] = {0};
    for (FmcField field; fmc_message_next_field(&blob, &field);) {
        if (field.number > BLOB_ZLIB) {
            scan->unusual = TRUE;
            return;
        }
        scan->damaged |= field.number == 0 || fields[field.number].number != 0;
        fields[field.number] = field;
    }
    FmcMessage content = fields[BLOB_RAW].content;
    FmcMessage packed = fields[BLOB_ZLIB].content;
    uLongf size = fields[BLOB_RAW_SIZE].value;
    scan->damaged |= !content.at == !packed.at || size > LARGEST_BLOB ||
                     (content.at && size != 0 && size != fmc_message_size(content));
    if (scan->damaged)
        return;
    g_autofree guint8 *unpacked = packed.at ? g_malloc(size + 1) : NULL;
    if (unpacked) {
        scan->damaged = uncompress(unpacked, &size, packed.at, fmc_message_size(packed)) != Z_OK ||
                        size != fields[BLOB_RAW_SIZE].value;
        content = (FmcMessage){unpacked, unpacked + size, &scan->damaged};
    }
    (is_first ? check_file_header : check_data)(scan, content);
}

/* The size of the blob that follows. */
static gsize check_block_header(Scan *scan, FmcMessage header, gboolean is_first)
{
    gboolean fits = FALSE;
    guint64 size = 0;
    for (FmcField field; fmc_message_next_field(&header, &field);) {
        if (field.number == HEADER_KIND)
            fits = fmc_message_equals(field.content, is_first ? "OSMHeader" : "OSMData");
        else if (field.number == HEADER_SIZE)
            size = field.value;
    }
    scan->damaged |= !fits || size == 0 || size > LARGEST_BLOB;
    return size;
}

static gboolean refuse_short(const Scan *scan, GError **error)
{
    return fmc_survey_fail(scan->survey, error, FMC_ERROR_INPUT,
                           _("The extract is cut short; download it again"));
}

static guint8 *read_exactly(const Scan *scan, gsize size, GError **error)
{
    g_autofree guint8 *bytes = g_malloc(size);
    gssize count = fmc_survey_read(scan->survey, bytes, size, error);
    if (count >= 0 && (gsize)count < size)
        refuse_short(scan, error);
    return count >= 0 && (gsize)count == size ? g_steal_pointer(&bytes) : NULL;
}

/* FALSE if it could not be read; what is wrong inside it is noted in `scan`. */
static gboolean check_block(Scan *scan, gsize header_size, gboolean is_first, GError **error)
{
    scan->damaged = header_size == 0 || header_size > LARGEST_HEADER;
    if (scan->damaged)
        return TRUE;
    g_autofree guint8 *header = read_exactly(scan, header_size, error);
    if (!header)
        return FALSE;
    gsize size = check_block_header(
        scan, (FmcMessage){header, header + header_size, &scan->damaged}, is_first);
    if (scan->damaged)
        return TRUE;
    g_autofree guint8 *blob = read_exactly(scan, size, error);
    if (blob)
        check_blob(scan, (FmcMessage){blob, blob + size, &scan->damaged}, is_first);
    return blob != NULL;
}

gboolean fmc_survey_pbf(FmcSurvey *survey, GError **error)
{
    Scan scan = {survey};
    for (int block = 1;; block++) {
        guint32 length = 0;
        gssize count = fmc_survey_read(survey, &length, sizeof length, error);
        if (count <= 0)
            return count == 0;
        if ((gsize)count < sizeof length)
            return refuse_short(&scan, error);
        if (!check_block(&scan, g_ntohl(length), block == 1, error))
            return FALSE;
        if (scan.damaged)
            return fmc_survey_fail(survey, error, FMC_ERROR_INPUT,
                                   _("The extract is damaged in block %d; download it again"),
                                   block);
        if (scan.unusual)
            return fmc_survey_fail(survey, error, FMC_ERROR_INPUT,
                                   _("This variant of PBF cannot be read; “osmium cat” writes the "
                                     "usual one, with zlib, dense nodes and no history"));
    }
}
