#include "roads/osm/elements.h"

#include "roads/osm/access.h"
#include "roads/osm/street-tags.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_PARTS = 2 * FMC_MAX_EXTRACT_NODES,
    LONGEST_NAME = 255,
    OFF_THE_GLOBE = G_MAXINT32,
};

/* It holds for the copy of its node that has the same stamp. */
typedef struct {
    FmcOsmStamp stamp;
    guint8 barred;
} Barrier;

FmcElements *fmc_elements_new(GStringChunk *names)
{
    FmcElements *elements = g_new(FmcElements, 1);
    *elements = (FmcElements){
        .nodes = g_array_new(FALSE, FALSE, sizeof(FmcOsmNode)),
        .barriers = g_array_new(FALSE, FALSE, sizeof(Barrier)),
        .ways = g_array_new(FALSE, FALSE, sizeof(FmcOsmWay)),
        .relations = g_array_new(FALSE, FALSE, sizeof(FmcOsmRelation)),
        .refs = g_array_new(FALSE, FALSE, sizeof(gint64)),
        .members = g_array_new(FALSE, FALSE, sizeof(FmcOsmMember)),
        .bounds = fmc_box_empty(),
        .names = names,
    };
    return elements;
}

void fmc_elements_free(FmcElements *elements)
{
    g_array_unref(elements->nodes);
    g_array_unref(elements->barriers);
    g_array_unref(elements->ways);
    g_array_unref(elements->relations);
    g_array_unref(elements->refs);
    g_array_unref(elements->members);
    g_free(elements);
}

static FmcTags tags_of(const FmcOsmEntry *entry)
{
    return (FmcTags){(const FmcTag *)entry->tags->data, entry->deleted ? 0 : entry->tags->len};
}

static FmcOsmStamp stamp_of(const FmcOsmEntry *entry)
{
    return (FmcOsmStamp){entry->id, CLAMP(entry->version, 0, FMC_OSM_LAST_VERSION),
                         entry->deleted || entry->tags->len ? FMC_OSM_TAGGED : FMC_OSM_UNTAGGED};
}

/* Such an entry is noted even if it is of no use itself, since an older one may have been. */
static gboolean may_replace_another(const FmcOsmEntry *entry)
{
    return entry->version > 1 || entry->deleted;
}

gint64 fmc_osm_id_at(FmcXY at)
{
    const gint64 right_angle = (gint64)(90 * FMC_LOCATION_UNITS);
    FmcLocation location = fmc_location_at(at);
    return G_MININT64 + (location.longitude + 2 * right_angle) * (2 * right_angle + 1) +
           (location.latitude + right_angle);
}

static void add_node(FmcElements *elements, FmcOsmStamp stamp, FmcXY at)
{
    elements->nodes_given++;
    FmcOsmNode node = {stamp, {OFF_THE_GLOBE, OFF_THE_GLOBE}};
    if (fmc_is_on_globe(at))
        node.at = fmc_location_at(at);
    /* The versions of a node follow each other, and only one of them needs memory. */
    GArray *nodes = elements->nodes;
    FmcOsmNode *last = nodes->len > 0 ? &g_array_index(nodes, FmcOsmNode, nodes->len - 1) : NULL;
    if (last && last->stamp.id == stamp.id)
        *last = fmc_osm_stamp_compare(&stamp, &last->stamp) >= 0 ? node : *last;
    else if (elements->nodes_given <= FMC_MAX_EXTRACT_NODES)
        g_array_append_val(nodes, node);
}

void fmc_elements_add_node(FmcElements *elements, const FmcOsmEntry *entry)
{
    add_node(elements, stamp_of(entry), entry->deleted ? (FmcXY){NAN, NAN} : entry->at);
    guint8 barred = fmc_read_barrier_tags(tags_of(entry));
    if (!barred || !fmc_is_on_globe(entry->at))
        return;
    /* The second is for ways whose corners have no ids. */
    const Barrier barriers[] = {{stamp_of(entry), barred}, {{fmc_osm_id_at(entry->at)}, barred}};
    g_array_append_vals(elements->barriers, barriers, G_N_ELEMENTS(barriers));
}

void fmc_elements_add_corner(FmcElements *elements, gint64 id, FmcXY at)
{
    add_node(elements, (FmcOsmStamp){id, .detail = FMC_OSM_GEOMETRY}, at);
}

static const char *keep_name(FmcElements *elements, FmcTags tags)
{
    const char *name = fmc_tag(tags, "name");
    name = name ? name : fmc_tag(tags, "ref");
    if (!name)
        return NULL;
    g_autofree char *valid = g_utf8_make_valid(name, (gssize)strnlen(name, LONGEST_NAME));
    for (char *c = valid; *c; c++)
        if (g_ascii_iscntrl(*c))
            *c = ' ';
    return *g_strstrip(valid) ? g_string_chunk_insert_const(elements->names, valid) : NULL;
}

static void add_way(FmcElements *elements, FmcOsmWay way, const GArray *refs)
{
    way.first = elements->refs->len;
    way.count = refs->len;
    g_array_append_val(elements->ways, way);
    g_array_append_vals(elements->refs, refs->data, refs->len);
}

void fmc_elements_add_way(FmcElements *elements, const FmcOsmEntry *entry)
{
    FmcTags tags = tags_of(entry);
    FmcOsmWay way = {stamp_of(entry)};
    way.kind = fmc_read_street_tags(tags, &way.rules);
    gboolean is_street = way.kind != FMC_NOT_DRAWN;
    if (!is_street)
        way.kind = fmc_read_water_tags(tags);
    if (entry->deleted || entry->refs->len < 2 ||
        (way.kind == FMC_NOT_DRAWN && fmc_tag(tags, "building"))) {
        if (may_replace_another(entry))
            g_array_append_val(elements->ways, way);
        return;
    }
    way.name = is_street ? keep_name(elements, tags) : NULL;
    elements->segments += is_street ? entry->refs->len - 1 : 0;
    add_way(elements, way, entry->refs);
}

void fmc_elements_add_member(FmcElements *elements, gint64 id, const FmcOsmEntry *entry)
{
    add_way(elements, (FmcOsmWay){{id, .detail = FMC_OSM_GEOMETRY}, .kind = FMC_NOT_DRAWN},
            entry->refs);
}

void fmc_elements_add_relation(FmcElements *elements, const FmcOsmEntry *entry)
{
    FmcTags tags = tags_of(entry);
    gboolean is_lake =
        fmc_has_tag(tags, "type", "multipolygon") && fmc_read_water_tags(tags) == FMC_LINE_LAKE;
    if (!is_lake && !may_replace_another(entry))
        return;
    FmcOsmRelation relation = {stamp_of(entry), elements->members->len,
                               is_lake ? entry->members->len : 0};
    g_array_append_val(elements->relations, relation);
    g_array_append_vals(elements->members, entry->members->data, relation.count);
}

gboolean fmc_elements_check_limits(const FmcElements *elements, const FmcOsmFile *file,
                                   GError **error)
{
    return fmc_osm_file_check_limit(file, elements->nodes_given, FMC_MAX_EXTRACT_NODES, _("nodes"),
                                    error) &&
           fmc_osm_file_check_limit(file, elements->segments, FMC_MAX_STREET_SEGMENTS,
                                    _("street segments"), error) &&
           fmc_osm_file_check_limit(file, (gint64)elements->refs->len + elements->members->len,
                                    MOST_PARTS, _("corners of ways"), error) &&
           fmc_osm_file_check_limit(file, (gint64)elements->ways->len + elements->relations->len,
                                    FMC_MAX_EXTRACT_WAYS, _("ways and relations"), error);
}

void fmc_elements_finish(FmcElements *elements, GCancellable *cancellable)
{
    fmc_osm_keep_newest(elements->nodes, cancellable);
    fmc_osm_keep_newest(elements->barriers, cancellable);
    fmc_osm_keep_newest(elements->ways, cancellable);
    fmc_osm_keep_newest(elements->relations, cancellable);
}

guint8 fmc_elements_find_barred(const FmcElements *elements, const FmcOsmNode *node)
{
    const Barrier *barrier = fmc_osm_find(elements->barriers, node->stamp.id);
    return barrier && fmc_osm_stamp_compare(&barrier->stamp, &node->stamp) == 0 ? barrier->barred
                                                                                : 0;
}

gboolean fmc_elements_next_run(const FmcElements *elements, const FmcOsmWay *way, guint *next,
                               GPtrArray *run)
{
    g_ptr_array_set_size(run, 0);
    while (*next < way->count) {
        gint64 id = g_array_index(elements->refs, gint64, way->first + (*next)++);
        FmcOsmNode *node = fmc_osm_find(elements->nodes, id);
        gboolean missing = !node || node->at.latitude == OFF_THE_GLOBE;
        if (missing && run->len >= 2)
            break;
        if (missing)
            g_ptr_array_set_size(run, 0);
        else if (run->len == 0 || run->pdata[run->len - 1] != node)
            g_ptr_array_add(run, node);
    }
    return run->len >= 2;
}
