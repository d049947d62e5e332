#include "roads/osm/elements.h"

#include <glib/gi18n-lib.h>
#include <locale.h>
#include <stdlib.h>

enum {
    ELEMENTS_A_REPORT = 8192,
    MOST_REFS = 2 * FMC_MAX_EXTRACT_NODES,
    LONGEST_NAME = 255,
};

typedef struct {
    const FmcSurvey *survey;
    FmcElements *elements;
    GStringChunk *names;
    gint64 seen, segments;
    GError *error;
} Reader;

static int go_on(Reader *reader)
{
    const FmcSurvey *survey = reader->survey;
    if (reader->seen++ % ELEMENTS_A_REPORT == 0 && !reader->error)
        fmc_road_progress_step(survey->progress, FMC_ROADS_READING,
                               (double)reader->seen / (double)MAX(survey->nodes + survey->ways, 1),
                               &reader->error);
    return reader->error ? READOSM_ABORT : READOSM_OK;
}

static int take_node(const void *data, const readosm_node *node)
{
    Reader *reader = (Reader *)data;
    if (!(fabs(node->latitude) <= 90 && fabs(node->longitude) <= 180))
        return go_on(reader);
    FmcOsmNode kept = {node->id, fmc_location_at((FmcXY){node->longitude, node->latitude})};
    g_array_append_val(reader->elements->nodes, kept);
    guint8 barred = fmc_read_barrier_tags((FmcTags){node->tags, node->tag_count});
    if (barred)
        g_hash_table_insert(reader->elements->barriers, g_memdup2(&kept.id, sizeof kept.id),
                            GUINT_TO_POINTER(barred));
    return go_on(reader);
}

static const char *keep_name(Reader *reader, FmcTags tags)
{
    const char *name = fmc_tag(tags, "name");
    name = name ? name : fmc_tag(tags, "ref");
    if (!name)
        return NULL;
    g_autofree char *valid = g_utf8_make_valid(name, (gssize)strnlen(name, LONGEST_NAME));
    for (char *c = valid; *c; c++)
        if (g_ascii_iscntrl(*c))
            *c = ' ';
    return *g_strstrip(valid) ? g_string_chunk_insert_const(reader->names, valid) : NULL;
}

static int take_way(const void *data, const readosm_way *way)
{
    Reader *reader = (Reader *)data;
    FmcElements *elements = reader->elements;
    FmcTags tags = {way->tags, way->tag_count};
    FmcOsmWay kept = {way->id, elements->refs->len, way->node_ref_count};
    kept.kind = fmc_read_street_tags(tags, &kept.rules);
    gboolean is_street = kept.kind != FMC_NOT_DRAWN;
    if (!is_street)
        kept.kind = fmc_read_water_tags(tags);
    if (way->node_ref_count < 2 || (kept.kind == FMC_NOT_DRAWN && fmc_tag(tags, "building")) ||
        g_hash_table_contains(reader->survey->deleted_ways, &kept.id))
        return go_on(reader);

    kept.name = is_street ? keep_name(reader, tags) : NULL;
    g_array_append_val(elements->ways, kept);
    g_array_append_vals(elements->refs, way->node_refs, kept.count);
    reader->segments += is_street ? kept.count - 1 : 0;
    if (reader->segments > FMC_MAX_STREET_SEGMENTS)
        fmc_survey_refuse_size(reader->survey, FMC_MAX_STREET_SEGMENTS, _("street segments"),
                               &reader->error);
    else if (elements->refs->len > MOST_REFS)
        fmc_survey_refuse_size(reader->survey, MOST_REFS, _("corners of ways"), &reader->error);
    return go_on(reader);
}

static int take_relation(const void *data, const readosm_relation *relation)
{
    Reader *reader = (Reader *)data;
    FmcTags tags = {relation->tags, relation->tag_count};
    if (!fmc_is_one_of(fmc_tag(tags, "type"), "multipolygon") ||
        fmc_read_water_tags(tags) != FMC_LINE_LAKE)
        return go_on(reader);
    GArray *members = g_array_new(FALSE, FALSE, sizeof(FmcOsmMember));
    for (int i = 0; i < relation->member_count; i++) {
        const readosm_member *member = &relation->members[i];
        FmcOsmMember kept = {member->id, fmc_is_one_of(member->role, "inner")};
        if (member->member_type == READOSM_MEMBER_WAY)
            g_array_append_val(members, kept);
    }
    g_ptr_array_add(reader->elements->lakes, members);
    return go_on(reader);
}

static int parse(Reader *reader)
{
    /* readosm reads coordinates by atof(), which under many locales stops at a decimal point. */
    locale_t own = duplocale(uselocale(NULL));
    locale_t numbers = newlocale(LC_NUMERIC_MASK, "C", own);
    locale_t before = uselocale(numbers);
    const void *handle = NULL;
    int status = readosm_open(reader->survey->readable, &handle);
    if (status == READOSM_OK)
        status = readosm_parse(handle, reader, take_node, take_way, take_relation);
    readosm_close(handle);
    uselocale(before);
    freelocale(numbers ? numbers : own);
    return status;
}

/* Nodes and ways both begin with their id. */
static int compare_ids(gconstpointer first, gconstpointer second)
{
    gint64 a = *(const gint64 *)first;
    gint64 b = *(const gint64 *)second;
    return (a > b) - (a < b);
}

/* Most files are sorted already, and sorting would need as much memory again. */
static void sort_by_id(GArray *elements)
{
    gsize size = g_array_get_element_size(elements);
    for (gsize i = 1; i < elements->len; i++) {
        if (compare_ids(elements->data + (i - 1) * size, elements->data + i * size) > 0) {
            g_array_sort(elements, compare_ids);
            return;
        }
    }
}

static gpointer find_by_id(const GArray *elements, gsize size, gint64 id)
{
    return elements->len > 0 ? bsearch(&id, elements->data, elements->len, size, compare_ids)
                             : NULL;
}

FmcElements *fmc_elements_read(const FmcSurvey *survey, GStringChunk *names, GError **error)
{
    g_autoptr(FmcElements) elements = g_new(FmcElements, 1);
    *elements = (FmcElements){
        g_array_sized_new(FALSE, FALSE, sizeof(FmcOsmNode), (guint)survey->nodes),
        g_array_new(FALSE, FALSE, sizeof(FmcOsmWay)),
        g_array_new(FALSE, FALSE, sizeof(gint64)),
        g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL),
        g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
    };
    Reader reader = {survey, elements, names};
    int status = parse(&reader);
    if (reader.error) {
        g_propagate_error(error, reader.error);
        return NULL;
    }
    if (status != READOSM_OK) {
        fmc_survey_fail(survey, error, FMC_ERROR_INPUT,
                        _("The extract is damaged or of an unusual kind: readosm stopped with "
                          "error %d"),
                        status);
        return NULL;
    }
    sort_by_id(elements->nodes);
    sort_by_id(elements->ways);
    return g_steal_pointer(&elements);
}

void fmc_elements_free(FmcElements *elements)
{
    g_array_unref(elements->nodes);
    g_array_unref(elements->ways);
    g_array_unref(elements->refs);
    g_hash_table_unref(elements->barriers);
    g_ptr_array_unref(elements->lakes);
    g_free(elements);
}

FmcOsmWay *fmc_elements_find_way(const FmcElements *elements, gint64 id)
{
    return find_by_id(elements->ways, sizeof(FmcOsmWay), id);
}

gboolean fmc_elements_next_run(const FmcElements *elements, const FmcOsmWay *way, guint *next,
                               GPtrArray *run)
{
    g_ptr_array_set_size(run, 0);
    while (*next < way->count) {
        gint64 id = g_array_index(elements->refs, gint64, way->first + (*next)++);
        FmcOsmNode *node = find_by_id(elements->nodes, sizeof(FmcOsmNode), id);
        if (!node && run->len >= 2)
            break;
        if (!node)
            g_ptr_array_set_size(run, 0);
        else if (run->len == 0 || run->pdata[run->len - 1] != node)
            g_ptr_array_add(run, node);
    }
    return run->len >= 2;
}
