/* A town as XML and as PBF. */
#include "roads/town.h"

#include <string.h>
#include <zlib.h>

enum {
    ELEMENTS_A_BLOCK = 8000,
};

/* Keys and values by turns. */
static GStrv split_tags(const char *tags)
{
    return g_strsplit_set(tags ? tags : "", " =", -1);
}

static void add_degrees(GString *xml, const char *prefix, FmcXY metres)
{
    char text[2][G_ASCII_DTOSTR_BUF_SIZE];
    FmcXY at = town_degrees(metres);
    g_string_append_printf(xml, " %slat=\"%s\" %slon=\"%s\"", prefix,
                           g_ascii_formatd(text[0], sizeof text[0], "%.7f", at.y), prefix,
                           g_ascii_formatd(text[1], sizeof text[1], "%.7f", at.x));
}

static void add_xml_tags(GString *xml, const char *tags)
{
    g_auto(GStrv) words = split_tags(tags);
    for (int i = 0; words[i]; i += 2)
        g_string_append_printf(xml, "<tag k=\"%s\" v=\"%s\"/>", words[i], words[i + 1]);
}

GString *town_xml(const Town *town)
{
    GString *xml = g_string_new("<?xml version=\"1.0\"?>\n<osm version=\"0.6\">\n");
    if (town->bounds.low.x < town->bounds.high.x) {
        add_degrees(g_string_append(xml, "<bounds"), "min", town->bounds.low);
        add_degrees(xml, "max", town->bounds.high);
        g_string_append(xml, "/>\n");
    }
    for (guint i = 0; i < town->nodes->len; i++) {
        const TownNode *node = &g_array_index(town->nodes, TownNode, i);
        g_string_append_printf(xml, "<node id=\"%u\"", i + 1);
        add_degrees(xml, "", node->at);
        add_xml_tags(g_string_append_c(xml, '>'), node->tags);
        g_string_append(xml, "</node>\n");
    }
    for (guint i = 0; i < town->ways->len; i++) {
        const TownWay *way = &g_array_index(town->ways, TownWay, i);
        g_string_append_printf(xml, "<way id=\"%u\">", i + 1);
        for (guint k = 0; k < way->nodes->len; k++)
            g_string_append_printf(xml, "<nd ref=\"%d\"/>", g_array_index(way->nodes, int, k));
        add_xml_tags(xml, way->tags);
        g_string_append(xml, "</way>\n");
    }
    return g_string_append(xml, "</osm>\n");
}

static void add_varint(GString *message, guint64 value)
{
    for (; value >= 0x80; value >>= 7)
        g_string_append_c(message, (char)(value | 0x80));
    g_string_append_c(message, (char)value);
}

static guint64 zigzag(gint64 value)
{
    return value < 0 ? (guint64)-value * 2 - 1 : (guint64)value * 2;
}

static void add_number(GString *message, int field, guint64 value)
{
    add_varint(message, (guint64)field << 3);
    add_varint(message, value);
}

void pbf_add_bytes(GString *message, int field, const void *bytes, gsize size)
{
    add_varint(message, (guint64)field << 3 | 2);
    add_varint(message, size);
    g_string_append_len(message, bytes, (gssize)size);
}

/* Frees `part`. */
static void add_part(GString *message, int field, GString *part)
{
    if (part->len > 0)
        pbf_add_bytes(message, field, part->str, part->len);
    g_string_free(part, TRUE);
}

void pbf_add_block(GString *file, const char *kind, const GString *content, gboolean uncompressed)
{
    g_autoptr(GString) blob = g_string_new(NULL);
    if (uncompressed) {
        pbf_add_bytes(blob, 1, content->str, content->len);
    } else {
        uLongf size = compressBound(content->len);
        g_autofree guint8 *packed = g_malloc(size);
        g_assert_true(compress(packed, &size, (guint8 *)content->str, content->len) == Z_OK);
        add_number(blob, 2, content->len);
        pbf_add_bytes(blob, 3, packed, size);
    }
    g_autoptr(GString) header = g_string_new(NULL);
    pbf_add_bytes(header, 1, kind, strlen(kind));
    add_number(header, 3, blob->len);
    guint32 length = g_htonl(header->len);
    g_string_append_len(file, (char *)&length, sizeof length);
    g_string_append_len(file, header->str, (gssize)header->len);
    g_string_append_len(file, blob->str, (gssize)blob->len);
}

static void add_tags(GPtrArray *strings, const char *tags, GString *keys, GString *values)
{
    g_auto(GStrv) words = split_tags(tags);
    for (int i = 0; words[i]; i++) {
        guint index = strings->len;
        if (!g_ptr_array_find_with_equal_func(strings, words[i], g_str_equal, &index))
            g_ptr_array_add(strings, g_strdup(words[i]));
        add_varint(i % 2 ? values : keys, index);
    }
}

static void add_nodes(GString *group, GPtrArray *strings, const Town *town, guint first,
                      TownPbf style)
{
    gint64 granularity = style.granularity ? style.granularity : 100;
    GString *lists[4]; /* ids, latitudes, longitudes, tags */
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        lists[i] = g_string_new(NULL);
    FmcLocation last = style.offset;
    for (guint i = first; i < MIN(first + ELEMENTS_A_BLOCK, town->nodes->len); i++) {
        const TownNode *node = &g_array_index(town->nodes, TownNode, i);
        FmcLocation at = fmc_location_at(town_degrees(node->at));
        add_varint(lists[0], zigzag(i == first ? first + 1 : 1));
        add_varint(lists[1], zigzag(((gint64)at.latitude - last.latitude) * 100 / granularity));
        add_varint(lists[2], zigzag(((gint64)at.longitude - last.longitude) * 100 / granularity));
        add_tags(strings, node->tags, lists[3], lists[3]);
        add_varint(lists[3], 0);
        last = at;
    }
    GString *dense = g_string_new(NULL);
    for (int i = 0; i < (int)G_N_ELEMENTS(lists); i++)
        add_part(dense, i == 0 ? 1 : 7 + i, lists[i]);
    add_part(group, 2, dense);
}

static void add_ways(GString *group, GPtrArray *strings, const Town *town, guint first)
{
    for (guint i = first; i < MIN(first + ELEMENTS_A_BLOCK, town->ways->len); i++) {
        const TownWay *way = &g_array_index(town->ways, TownWay, i);
        const int *ids = (const int *)way->nodes->data;
        GString *keys = g_string_new(NULL);
        GString *values = g_string_new(NULL);
        GString *refs = g_string_new(NULL);
        add_tags(strings, way->tags, keys, values);
        for (guint k = 0; k < way->nodes->len; k++)
            add_varint(refs, zigzag(ids[k] - (k > 0 ? ids[k - 1] : 0)));
        GString *message = g_string_new(NULL);
        add_number(message, 1, i + 1);
        add_part(message, 2, keys);
        add_part(message, 3, values);
        add_part(message, 8, refs);
        add_part(group, 3, message);
    }
}

static void add_data(GString *file, const Town *town, gboolean ways, guint first, TownPbf style)
{
    g_autoptr(GPtrArray) strings = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(strings, g_strdup(""));
    GString *group = g_string_new(NULL);
    if (ways)
        add_ways(group, strings, town, first);
    else
        add_nodes(group, strings, town, first, style);
    GString *table = g_string_new(NULL);
    for (guint i = 0; i < strings->len; i++)
        pbf_add_bytes(table, 1, strings->pdata[i], strlen(strings->pdata[i]));
    g_autoptr(GString) block = g_string_new(NULL);
    add_part(block, 1, table);
    add_part(block, 2, group);
    if (style.granularity)
        add_number(block, 17, style.granularity);
    add_number(block, 19, (gint64)style.offset.latitude * 100);
    add_number(block, 20, (gint64)style.offset.longitude * 100);
    pbf_add_block(file, "OSMData", block, style.uncompressed);
}

GString *town_pbf(const Town *town, TownPbf style)
{
    g_autoptr(GString) header = g_string_new(NULL);
    if (town->bounds.low.x < town->bounds.high.x) {
        FmcXY low = town_degrees(town->bounds.low);
        FmcXY high = town_degrees(town->bounds.high);
        const double sides[] = {low.x, high.x, high.y, low.y};
        GString *box = g_string_new(NULL);
        for (int i = 0; i < (int)G_N_ELEMENTS(sides); i++)
            add_number(box, i + 1, zigzag(llround(sides[i] * 1e9)));
        add_part(header, 1, box);
    }
    add_part(header, 4, g_string_new("OsmSchema-V0.6"));
    add_part(header, 4, g_string_new("DenseNodes"));
    GString *file = g_string_new(NULL);
    pbf_add_block(file, "OSMHeader", header, style.uncompressed);
    for (guint first = 0; first < town->nodes->len; first += ELEMENTS_A_BLOCK)
        add_data(file, town, FALSE, first, style);
    for (guint first = 0; first < town->ways->len; first += ELEMENTS_A_BLOCK)
        add_data(file, town, TRUE, first, style);
    return file;
}
