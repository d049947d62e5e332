/* Dijkstra's algorithm with buckets in place of a heap. A bucket spans about one arc's cost and is
 * emptied in any order, so a vertex may be scanned again when its cost falls; costs below the
 * current bucket are final. This is exact, and needs no comparisons to keep the order. */
#include "roads/search.h"

#include <string.h>

enum {
    BUCKETS = 1024,
};

#define NO_ARC G_MAXUINT

typedef struct {
    guint vertex;
    FmcCost cost;
} Entry;

typedef struct {
    Entry *entries;
    guint count, room;
} Bucket;

struct FmcWaySearch {
    const FmcStreetGraph *graph;
    const FmcSnap *from;
    FmcCost *costs;
    guint *last_arcs; /* by which each vertex was reached; or NULL */

    guint shift;     /* a bucket spans 2 to this power */
    guint64 current; /* the bucket to empty next, counted from cost 0 */
    gsize queued;
    Bucket ring[BUCKETS];
};

FmcWaySearch *fmc_way_search_new(const FmcStreetGraph *graph, gboolean keeps_ways)
{
    FmcWaySearch *search = g_new0(FmcWaySearch, 1);
    search->graph = graph;
    search->costs = g_new(FmcCost, graph->vertex_count + 1);
    search->last_arcs = keeps_ways ? g_new(guint, graph->vertex_count + 1) : NULL;
    search->shift = g_bit_storage(graph->mean_cost) - 1;
    return search;
}

void fmc_way_search_free(FmcWaySearch *search)
{
    for (int i = 0; i < BUCKETS; i++)
        g_free(search->ring[i].entries);
    g_free(search->costs);
    g_free(search->last_arcs);
    g_free(search);
}

static inline void reach(FmcWaySearch *search, guint vertex, guint64 cost, guint arc)
{
    if (cost >= search->costs[vertex])
        return;
    search->costs[vertex] = (FmcCost)cost;
    if (search->last_arcs)
        search->last_arcs[vertex] = arc;

    /* What lies beyond the ring is scanned early, which costs time but does no harm. */
    guint64 index = CLAMP(cost >> search->shift, search->current, search->current + BUCKETS - 1);
    Bucket *bucket = &search->ring[index % BUCKETS];
    if (bucket->count == bucket->room) {
        bucket->room = 2 * bucket->room + 16;
        bucket->entries = g_renew(Entry, bucket->entries, bucket->room);
    }
    bucket->entries[bucket->count++] = (Entry){vertex, (FmcCost)cost};
    search->queued++;
}

static void empty_bucket(FmcWaySearch *search)
{
    const FmcStreetGraph *graph = search->graph;
    Bucket *bucket = &search->ring[search->current % BUCKETS];
    for (guint i = 0; i < bucket->count; i++) {
        Entry entry = bucket->entries[i];
        if (entry.cost != search->costs[entry.vertex])
            continue;
        guint end = graph->first_arcs[entry.vertex + 1];
        for (guint arc = graph->first_arcs[entry.vertex]; arc < end; arc++)
            reach(search, graph->arcs[arc].to, (guint64)entry.cost + graph->arcs[arc].cost, arc);
    }
    search->queued -= bucket->count;
    bucket->count = 0;
    search->current++;
}

static guint end_of(const FmcSegment *segment, int end)
{
    return end ? segment->to : segment->from;
}

static guint64 part_cost(const FmcWaySearch *search, const FmcSegment *segment, double from,
                         double to)
{
    return fmc_part_cost(search->graph, segment, from, to, search->graph->by_time);
}

void fmc_way_search_start(FmcWaySearch *search, const FmcSnap *from)
{
    search->from = from;
    search->current = search->queued = 0;
    for (int i = 0; i < BUCKETS; i++)
        search->ring[i].count = 0;
    memset(search->costs, 0xff, search->graph->vertex_count * sizeof(FmcCost));
    for (int end = 0; end < 2; end++)
        reach(search, end_of(from->segment, end),
              part_cost(search, from->segment, from->share, end), NO_ARC);
}

typedef struct {
    guint64 cost;
    int end; /* by which the place's segment is entered; −1 if the way never leaves it */
} Arrival;

static Arrival best_arrival(const FmcWaySearch *search, const FmcSnap *to)
{
    Arrival best = {FMC_NO_WAY, -1};
    if (to->segment == search->from->segment)
        best.cost = part_cost(search, to->segment, search->from->share, to->share);
    for (int end = 0; end < 2; end++) {
        guint64 cost = search->costs[end_of(to->segment, end)] +
                       part_cost(search, to->segment, end, to->share);
        if (cost < best.cost)
            best = (Arrival){cost, end};
    }
    return best;
}

static Arrival arrive(FmcWaySearch *search, const FmcSnap *to)
{
    Arrival best = best_arrival(search, to);
    while (search->queued > 0 && search->current << search->shift <= best.cost) {
        empty_bucket(search);
        best = best_arrival(search, to);
    }
    return best;
}

FmcCost fmc_way_search_cost_to(FmcWaySearch *search, const FmcSnap *to)
{
    return (FmcCost)arrive(search, to).cost;
}

static void add_stretch(GArray *way, const FmcSegment *segment, double from, double to)
{
    FmcStretch stretch = {segment, from, to};
    g_array_append_val(way, stretch);
}

GArray *fmc_way_search_stretches_to(FmcWaySearch *search, const FmcSnap *to)
{
    const FmcStreetGraph *graph = search->graph;
    const FmcSnap *from = search->from;
    Arrival arrival = arrive(search, to);
    GArray *way = g_array_new(FALSE, FALSE, sizeof(FmcStretch));
    if (arrival.end < 0) {
        if (arrival.cost != FMC_NO_WAY)
            add_stretch(way, to->segment, from->share, to->share);
        return way;
    }
    add_stretch(way, to->segment, arrival.end, to->share);
    guint vertex = end_of(to->segment, arrival.end);
    while (search->last_arcs[vertex] != NO_ARC) {
        const FmcSegment *segment =
            &graph->segments[graph->arc_segments[search->last_arcs[vertex]]];
        int end = segment->to == vertex;
        add_stretch(way, segment, !end, end);
        vertex = end_of(segment, !end);
    }
    add_stretch(way, from->segment, from->share, from->segment->to == vertex);

    FmcStretch *stretches = (FmcStretch *)way->data;
    for (guint low = 0, high = way->len - 1; low < high; low++, high--) {
        FmcStretch kept = stretches[low];
        stretches[low] = stretches[high];
        stretches[high] = kept;
    }
    return way;
}
