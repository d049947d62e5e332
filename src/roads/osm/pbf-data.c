/* The numbers of the fields are those of the format's osmformat.proto. Text is an index into the
 * block's strings, and most lists hold the difference of each number from the one before. */
#include "roads/osm/pbf-data.h"

enum {
    USUAL_GRANULARITY = 100,
    LONGEST_STRING = 1024, /* OpenStreetMap allows 255 characters */
    MEMBER_IS_WAY = 1,
};

enum {
    BLOCK_STRINGS = 1,
    BLOCK_GROUP,
    BLOCK_GRANULARITY = 17,
    BLOCK_NORTH = 19,
    BLOCK_EAST,
};

enum {
    GROUP_NODE = 1,
    GROUP_DENSE_NODES,
    GROUP_WAY,
    GROUP_RELATION,
};

enum {
    ELEMENT_ID = 1,
    ELEMENT_KEYS,
    ELEMENT_VALUES,
    ELEMENT_INFO,
    DENSE_INFO,
    NODE_LATITUDE = 8,
    NODE_LONGITUDE,
    DENSE_TAGS,
    WAY_REFS = 8,
    WAY_LATITUDES,
    WAY_LONGITUDES,
    RELATION_ROLES = 8,
    RELATION_MEMBERS,
    RELATION_TYPES,
    ELEMENT_FIELDS,
};

enum {
    INFO_VERSION = 1,
    INFO_VISIBLE = 6,
    INFO_FIELDS,
};

typedef struct {
    FmcElements *elements;
    FmcOsmEntry *entry;
    GPtrArray *strings;
    double granularity; /* in billionths of a degree, as is the offset */
    FmcXY offset;
    gboolean *damaged;
} Block;

static const char *next_string(const Block *block, FmcMessage *list)
{
    guint64 index = fmc_message_take_varint(list);
    *block->damaged |= index >= block->strings->len;
    return *block->damaged ? "" : block->strings->pdata[index];
}

/* Sums wrap round, so that damage cannot overflow them. */
static gint64 add_next(FmcMessage *list, gint64 sum)
{
    return (gint64)((guint64)sum + (guint64)fmc_varint_signed(fmc_message_take_varint(list)));
}

static FmcXY position(const Block *block, gint64 longitude, gint64 latitude)
{
    return (FmcXY){(block->offset.x + block->granularity * (double)longitude) / 1e9,
                   (block->offset.y + block->granularity * (double)latitude) / 1e9};
}

/* Lists that belong together must end together. */
static void require_end(const Block *block, FmcMessage list)
{
    *block->damaged |= fmc_message_has_more(list);
}

/* What nodes, ways and relations have in common. */
static void start_entry(const Block *block, FmcField *fields, gint64 id)
{
    FmcOsmEntry *entry = block->entry;
    fmc_osm_entry_start(entry, id);
    *block->damaged |= !fields[ELEMENT_ID].number;
    while (fmc_message_has_more(fields[ELEMENT_KEYS].content)) {
        FmcTag tag = {next_string(block, &fields[ELEMENT_KEYS].content),
                      next_string(block, &fields[ELEMENT_VALUES].content)};
        g_array_append_val(entry->tags, tag);
    }
    require_end(block, fields[ELEMENT_VALUES].content);
    FmcField info[INFO_FIELDS];
    fmc_message_read_fields(fields[ELEMENT_INFO].content, info, INFO_FIELDS);
    entry->version = (gint32)info[INFO_VERSION].value;
    entry->deleted = info[INFO_VISIBLE].number && !info[INFO_VISIBLE].value;
}

static void read_node(const Block *block, FmcField *fields)
{
    start_entry(block, fields, fmc_varint_signed(fields[ELEMENT_ID].value));
    *block->damaged |= !fields[NODE_LATITUDE].number || !fields[NODE_LONGITUDE].number;
    block->entry->at = position(block, fmc_varint_signed(fields[NODE_LONGITUDE].value),
                                fmc_varint_signed(fields[NODE_LATITUDE].value));
    fmc_elements_add_node(block->elements, block->entry);
}

/* Keys and values by turns, up to a 0. */
static void read_dense_tags(const Block *block, FmcMessage *list)
{
    for (FmcMessage ahead = *list; fmc_message_take_varint(&ahead) != 0; ahead = *list) {
        FmcTag tag;
        tag.key = next_string(block, list);
        tag.value = next_string(block, list);
        g_array_append_val(block->entry->tags, tag);
    }
    fmc_message_take_varint(list);
}

static void read_dense_nodes(const Block *block, FmcField *fields)
{
    FmcField info[INFO_FIELDS];
    fmc_message_read_fields(fields[DENSE_INFO].content, info, INFO_FIELDS);
    gboolean has_tags = fmc_message_has_more(fields[DENSE_TAGS].content);
    gboolean has_versions = fmc_message_has_more(info[INFO_VERSION].content);
    gboolean has_visible = fmc_message_has_more(info[INFO_VISIBLE].content);
    FmcOsmEntry *entry = block->entry;
    gint64 id = 0;
    gint64 latitude = 0;
    gint64 longitude = 0;
    while (fmc_message_has_more(fields[ELEMENT_ID].content)) {
        id = add_next(&fields[ELEMENT_ID].content, id);
        latitude = add_next(&fields[NODE_LATITUDE].content, latitude);
        longitude = add_next(&fields[NODE_LONGITUDE].content, longitude);
        fmc_osm_entry_start(entry, id);
        entry->at = position(block, longitude, latitude);
        if (has_versions)
            entry->version = (gint32)fmc_message_take_varint(&info[INFO_VERSION].content);
        entry->deleted = has_visible && !fmc_message_take_varint(&info[INFO_VISIBLE].content);
        if (has_tags)
            read_dense_tags(block, &fields[DENSE_TAGS].content);
        fmc_elements_add_node(block->elements, entry);
    }
    require_end(block, fields[NODE_LATITUDE].content);
    require_end(block, fields[NODE_LONGITUDE].content);
    require_end(block, fields[DENSE_TAGS].content);
}

static void read_way(const Block *block, FmcField *fields)
{
    start_entry(block, fields, (gint64)fields[ELEMENT_ID].value);
    gboolean has_positions = fmc_message_has_more(fields[WAY_LATITUDES].content);
    gint64 id = 0;
    gint64 latitude = 0;
    gint64 longitude = 0;
    while (fmc_message_has_more(fields[WAY_REFS].content)) {
        id = add_next(&fields[WAY_REFS].content, id);
        g_array_append_val(block->entry->refs, id);
        if (!has_positions)
            continue;
        latitude = add_next(&fields[WAY_LATITUDES].content, latitude);
        longitude = add_next(&fields[WAY_LONGITUDES].content, longitude);
        FmcXY at = position(block, longitude, latitude);
        if (fmc_is_on_globe(at))
            fmc_elements_add_corner(block->elements, id, at);
    }
    require_end(block, fields[WAY_LATITUDES].content);
    require_end(block, fields[WAY_LONGITUDES].content);
    fmc_elements_add_way(block->elements, block->entry);
}

static void read_relation(const Block *block, FmcField *fields)
{
    start_entry(block, fields, (gint64)fields[ELEMENT_ID].value);
    FmcOsmMember member = {0};
    while (fmc_message_has_more(fields[RELATION_MEMBERS].content)) {
        member.way = add_next(&fields[RELATION_MEMBERS].content, member.way);
        member.inner = g_str_equal(next_string(block, &fields[RELATION_ROLES].content), "inner");
        if (fmc_message_take_varint(&fields[RELATION_TYPES].content) == MEMBER_IS_WAY)
            g_array_append_val(block->entry->members, member);
    }
    require_end(block, fields[RELATION_ROLES].content);
    require_end(block, fields[RELATION_TYPES].content);
    fmc_elements_add_relation(block->elements, block->entry);
}

static void read_group(const Block *block, FmcMessage group)
{
    static void (*const readers[])(const Block *block, FmcField *fields) = {
        [GROUP_NODE] = read_node,
        [GROUP_DENSE_NODES] = read_dense_nodes,
        [GROUP_WAY] = read_way,
        [GROUP_RELATION] = read_relation,
    };
    for (FmcField field; fmc_message_next_field(&group, &field);) {
        if (field.number >= G_N_ELEMENTS(readers))
            continue;
        FmcField fields[ELEMENT_FIELDS];
        fmc_message_read_fields(field.content, fields, ELEMENT_FIELDS);
        readers[field.number](block, fields);
    }
}

static void read_strings(const Block *block, FmcMessage table, GStringChunk *text)
{
    *block->damaged |= block->strings->len > 0;
    for (FmcField field; fmc_message_next_field(&table, &field);) {
        gssize size = (gssize)MIN(fmc_message_size(field.content), LONGEST_STRING);
        g_ptr_array_add(block->strings,
                        g_string_chunk_insert_len(text, (const char *)field.content.at, size));
    }
}

void fmc_pbf_read_data(FmcMessage message, FmcElements *elements)
{
    g_auto(FmcOsmEntry) entry = fmc_osm_entry_new();
    g_autoptr(GStringChunk) text = g_string_chunk_new(4096);
    g_autoptr(GPtrArray) strings = g_ptr_array_new();
    Block block = {elements, &entry, strings, USUAL_GRANULARITY, .damaged = message.damaged};

    /* What the groups need may come after them. */
    FmcField field;
    for (FmcMessage ahead = message; fmc_message_next_field(&ahead, &field);) {
        if (field.number == BLOCK_STRINGS)
            read_strings(&block, field.content, text);
        else if (field.number == BLOCK_GRANULARITY)
            block.granularity = (gint32)field.value;
        else if (field.number == BLOCK_NORTH)
            block.offset.y = (double)(gint64)field.value;
        else if (field.number == BLOCK_EAST)
            block.offset.x = (double)(gint64)field.value;
    }
    *block.damaged |= block.granularity <= 0;
    while (fmc_message_next_field(&message, &field))
        if (field.number == BLOCK_GROUP)
            read_group(&block, field.content);
}
