#include "roads/osm/water.h"

#include "roads/osm/sea.h"

/* A shore has two sides, and a few more allow for lakes that were mapped twice. Without a limit, a
 * small file could name one long way so often that memory ran out. */
enum {
    MOST_LAKES_A_SHORE = 8,
};

static guint hash_location(gconstpointer data)
{
    const FmcLocation *location = data;
    return (guint)location->longitude * 31 + (guint)location->latitude;
}

static void reverse(GArray *line)
{
    FmcLocation *at = (FmcLocation *)line->data;
    for (guint low = 0, high = line->len - 1; low < high; low++, high--) {
        FmcLocation kept = at[low];
        at[low] = at[high];
        at[high] = kept;
    }
}

static GPtrArray *lines_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
}

static void add_pieces(GPtrArray *pieces, const FmcElements *elements, const FmcOsmWay *way)
{
    g_autoptr(GPtrArray) run = g_ptr_array_new();
    for (guint next = 0; fmc_elements_next_run(elements, way, &next, run);) {
        GArray *piece = g_array_sized_new(FALSE, FALSE, sizeof(FmcLocation), run->len);
        for (guint i = 0; i < run->len; i++)
            g_array_append_val(piece, ((const FmcOsmNode *)run->pdata[i])->at);
        g_ptr_array_add(pieces, piece);
    }
}

/* The pieces that are not yet in a line, and a list of those that end at each location. */
typedef struct {
    GHashTable *unused, *ends;
} Joining;

static void extend(GArray *line, const Joining *joining)
{
    const GSList *link = g_hash_table_lookup(joining->ends, fmc_line_end(line, TRUE));
    while (link && !fmc_line_is_closed(line)) {
        const GArray *piece = link->data;
        if (!g_hash_table_remove(joining->unused, piece)) {
            link = link->next;
            continue;
        }
        gboolean forward = fmc_location_equal(fmc_line_end(piece, FALSE), fmc_line_end(line, TRUE));
        for (guint i = 1; i < piece->len; i++)
            g_array_append_val(line,
                               g_array_index(piece, FmcLocation, forward ? i : piece->len - 1 - i));
        link = g_hash_table_lookup(joining->ends, fmc_line_end(line, TRUE));
    }
}

/* Joins pieces end to end. Each line keeps the direction of its first piece. */
static GPtrArray *join(const GPtrArray *pieces)
{
    g_autoptr(GHashTable) unused = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) ends = g_hash_table_new_full(hash_location, fmc_location_equal, NULL,
                                                       (GDestroyNotify)g_slist_free);
    for (guint i = 0; i < 2 * pieces->len; i++) {
        GArray *piece = pieces->pdata[i / 2];
        const FmcLocation *end = fmc_line_end(piece, i % 2 == 1);
        GSList *others = g_hash_table_lookup(ends, end);
        g_hash_table_steal(ends, end);
        g_hash_table_insert(ends, (gpointer)end, g_slist_prepend(others, piece));
        g_hash_table_add(unused, piece);
    }
    Joining joining = {unused, ends};
    GPtrArray *lines = lines_new();
    for (guint i = 0; i < pieces->len; i++) {
        if (!g_hash_table_remove(unused, pieces->pdata[i]))
            continue;
        GArray *line = g_array_copy(pieces->pdata[i]);
        for (int end = 0; end < 2; end++) {
            extend(line, &joining);
            reverse(line);
        }
        g_ptr_array_add(lines, line);
    }
    return lines;
}

/* Whether all were closed. A hole is not `filled` where its lake is not. */
static gboolean add_outlines(FmcStreetMap *map, const GPtrArray *pieces, gboolean inner,
                             gboolean filled)
{
    g_autoptr(GPtrArray) lines = join(pieces);
    gboolean closed = lines->len > 0;
    for (guint i = 0; i < lines->len; i++) {
        GArray *line = lines->pdata[i];
        closed &= fmc_line_is_closed(line);
        if (fmc_line_is_clockwise(line) == inner)
            reverse(line);
        fmc_add_line(map, filled && fmc_line_is_closed(line) ? FMC_LINE_LAKE : FMC_LINE_COAST,
                     line);
    }
    return closed;
}

static void add_relation(FmcStreetMap *map, FmcElements *elements, const FmcOsmRelation *relation)
{
    g_autoptr(GPtrArray) outer = lines_new();
    g_autoptr(GPtrArray) inner = lines_new();
    for (guint i = 0; i < relation->count; i++) {
        const FmcOsmMember *member =
            &g_array_index(elements->members, FmcOsmMember, relation->first + i);
        FmcOsmWay *way = fmc_osm_find(elements->ways, member->way);
        if (!way || way->lakes == MOST_LAKES_A_SHORE)
            continue;
        way->lakes++;
        add_pieces(member->inner ? inner : outer, elements, way);
        /* Filled a second time, it would cover the islands. */
        if (way->kind == FMC_LINE_LAKE && !member->inner)
            way->kind = FMC_NOT_DRAWN;
    }
    add_outlines(map, inner, TRUE, add_outlines(map, outer, FALSE, TRUE));
}

void fmc_add_lakes(FmcStreetMap *map, FmcElements *elements, GCancellable *cancellable)
{
    for (guint i = 0; i < elements->relations->len && !g_cancellable_is_cancelled(cancellable); i++)
        add_relation(map, elements, &g_array_index(elements->relations, FmcOsmRelation, i));
    for (guint i = 0; i < elements->ways->len && !g_cancellable_is_cancelled(cancellable); i++) {
        const FmcOsmWay *way = &g_array_index(elements->ways, FmcOsmWay, i);
        if (way->kind != FMC_LINE_LAKE)
            continue;
        g_autoptr(GPtrArray) pieces = lines_new();
        add_pieces(pieces, elements, way);
        add_outlines(map, pieces, FALSE, TRUE);
    }
}

void fmc_add_coasts(FmcStreetMap *map, const FmcElements *elements, FmcBox bounds,
                    GCancellable *cancellable)
{
    g_autoptr(GPtrArray) pieces = lines_new();
    for (guint i = 0; i < elements->ways->len && !g_cancellable_is_cancelled(cancellable); i++)
        if (g_array_index(elements->ways, FmcOsmWay, i).kind == FMC_LINE_COAST)
            add_pieces(pieces, elements, &g_array_index(elements->ways, FmcOsmWay, i));
    g_autoptr(GPtrArray) coasts = join(pieces);
    for (guint i = 0; i < coasts->len; i++)
        fmc_add_line(map, FMC_LINE_COAST, coasts->pdata[i]);
    fmc_add_sea(map, coasts, bounds, cancellable);
}
