#include "roads/graph.h"

static FmcCost centimetres_between(FmcLocation from, FmcLocation to)
{
    FmcXY a = fmc_location_degrees(from);
    FmcXY b = fmc_location_degrees(to);
    double radians = G_PI / 180;
    double north = sin((b.y - a.y) * radians / 2);
    double east = sin((b.x - a.x) * radians / 2);
    double haversine = north * north + cos(a.y * radians) * cos(b.y * radians) * east * east;
    return (FmcCost)lround(2 * asin(sqrt(MIN(haversine, 1))) / radians * FMC_METRES_A_DEGREE * 100);
}

FmcCost fmc_segment_cost(const FmcStreetGraph *graph, const FmcSegment *segment,
                         FmcStreetDirection direction, gboolean by_time)
{
    guint64 speed = graph->streets[segment->street].rules.speeds[graph->travel][direction];
    if (speed == 0)
        return FMC_NO_WAY;
    if (!by_time)
        return segment->centimetres;
    guint64 milliseconds = (segment->centimetres * (guint64)36 + speed / 2) / speed;
    return (FmcCost)MIN(milliseconds, FMC_NO_WAY - 1);
}

typedef struct {
    const FmcExtract *extract;
    FmcTravel travel;
    guint *vertices; /* for each node, from 1; 0 if it has none yet */
    GArray *locations;
} Numbering;

/* Vertices are numbered along the streets, which keeps neighbours close in memory. A barrier gets
 * a new one for each segment that meets it, so it can be reached from any side but not passed. */
static guint vertex_of(Numbering *numbering, guint street_node)
{
    guint index = g_array_index(numbering->extract->street_nodes, guint, street_node);
    const FmcStreetNode *node = &g_array_index(numbering->extract->nodes, FmcStreetNode, index);
    if (numbering->vertices[index] == 0 || node->barred & 1U << numbering->travel) {
        g_array_append_val(numbering->locations, node->at);
        numbering->vertices[index] = numbering->locations->len;
    }
    return numbering->vertices[index] - 1;
}

static void find_segments(FmcStreetGraph *graph, const FmcExtract *extract,
                          GCancellable *cancellable)
{
    g_autofree guint *vertices = g_new0(guint, extract->nodes->len);
    GArray *locations = g_array_new(FALSE, FALSE, sizeof(FmcLocation));
    Numbering numbering = {extract, graph->travel, vertices, locations};
    GArray *segments = g_array_new(FALSE, FALSE, sizeof(FmcSegment));
    for (guint s = 0; s < extract->streets->len && !g_cancellable_is_cancelled(cancellable); s++) {
        const FmcStreet *street = &graph->streets[s];
        const guint8 *speeds = street->rules.speeds[graph->travel];
        if (speeds[FMC_FORWARD] == 0 && speeds[FMC_BACKWARD] == 0)
            continue;
        for (guint i = street->first + 1; i < street->first + street->count; i++) {
            FmcSegment segment = {.street = s};
            segment.from = vertex_of(&numbering, i - 1);
            segment.to = vertex_of(&numbering, i);
            segment.centimetres =
                centimetres_between(g_array_index(locations, FmcLocation, segment.from),
                                    g_array_index(locations, FmcLocation, segment.to));
            g_array_append_val(segments, segment);
        }
    }
    graph->vertex_count = locations->len;
    graph->locations = (FmcLocation *)g_array_free(locations, FALSE);
    graph->segment_count = segments->len;
    graph->segments = (FmcSegment *)g_array_free(segments, FALSE);
}

/* A counting sort by the vertex that an arc leaves. */
static void make_arcs(FmcStreetGraph *graph)
{
    guint *first = graph->first_arcs = g_new0(guint, graph->vertex_count + 1);
    for (guint s = 0; s < graph->segment_count; s++) {
        const FmcSegment *segment = &graph->segments[s];
        first[segment->from] += fmc_segment_cost(graph, segment, FMC_FORWARD, FALSE) != FMC_NO_WAY;
        first[segment->to] += fmc_segment_cost(graph, segment, FMC_BACKWARD, FALSE) != FMC_NO_WAY;
    }
    for (guint v = 0; v < graph->vertex_count; v++)
        first[v + 1] += first[v];

    guint count = first[graph->vertex_count];
    graph->arcs = g_new(FmcArc, count + 1);
    graph->arc_segments = g_new(guint, count + 1);
    guint64 total = 0;
    for (guint s = 0; s < graph->segment_count; s++) {
        const guint ends[] = {graph->segments[s].from, graph->segments[s].to};
        for (FmcStreetDirection direction = FMC_FORWARD; direction <= FMC_BACKWARD; direction++) {
            FmcCost cost = fmc_segment_cost(graph, &graph->segments[s], direction, graph->by_time);
            if (cost == FMC_NO_WAY)
                continue;
            guint arc = --first[ends[direction]];
            graph->arcs[arc] = (FmcArc){ends[!direction], cost};
            graph->arc_segments[arc] = s;
            total += cost;
        }
    }
    graph->mean_cost = (FmcCost)(total / MAX(count, 1));
}

FmcStreetGraph *fmc_street_graph_new(const FmcExtract *extract, FmcTravel travel, gboolean by_time,
                                     GCancellable *cancellable)
{
    FmcStreetGraph *graph = g_new(FmcStreetGraph, 1);
    *graph = (FmcStreetGraph){(const FmcStreet *)extract->streets->data, travel, by_time};
    find_segments(graph, extract, cancellable);
    if (g_cancellable_is_cancelled(cancellable)) {
        fmc_street_graph_free(graph);
        return NULL;
    }
    make_arcs(graph);
    fmc_street_graph_find_components(graph);
    return graph;
}

void fmc_street_graph_free(FmcStreetGraph *graph)
{
    g_free(graph->locations);
    g_free(graph->segments);
    g_free(graph->first_arcs);
    g_free(graph->arcs);
    g_free(graph->arc_segments);
    g_free(graph->components);
    g_free(graph->component_sizes);
    g_free(graph);
}
