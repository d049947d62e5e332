/* Strongly connected components by Tarjan's algorithm, without recursion: a street can be a
 * million vertices long. */
#include "roads/graph.h"

#include <string.h>

#define UNASSIGNED G_MAXUINT

typedef struct {
    guint vertex;
    guint arc;    /* the next to follow */
    guint number; /* in the order of discovery, from 1 */
} Visit;

typedef struct {
    FmcStreetGraph *graph;
    guint *lowest;   /* the lowest number that each vertex is known to reach; 0 if unseen */
    GArray *path;    /* of Visit */
    GArray *waiting; /* vertices with no component yet */
    GArray *sizes;
    guint seen;
} Walk;

static void enter(Walk *walk, guint vertex)
{
    Visit visit = {vertex, walk->graph->first_arcs[vertex], ++walk->seen};
    walk->lowest[vertex] = visit.number;
    g_array_append_val(walk->path, visit);
    g_array_append_val(walk->waiting, vertex);
}

static void close_component(Walk *walk, guint root)
{
    guint size = 0;
    while (walk->graph->components[root] == UNASSIGNED) {
        guint vertex = g_array_index(walk->waiting, guint, walk->waiting->len - ++size);
        walk->graph->components[vertex] = walk->sizes->len;
    }
    g_array_set_size(walk->waiting, walk->waiting->len - size);
    g_array_append_val(walk->sizes, size);
}

static void step(Walk *walk)
{
    const FmcStreetGraph *graph = walk->graph;
    Visit *visit = &g_array_index(walk->path, Visit, walk->path->len - 1);
    for (; visit->arc < graph->first_arcs[visit->vertex + 1]; visit->arc++) {
        guint next = graph->arcs[visit->arc].to;
        if (walk->lowest[next] == 0) {
            enter(walk, next);
            return;
        }
        if (graph->components[next] == UNASSIGNED)
            walk->lowest[visit->vertex] = MIN(walk->lowest[visit->vertex], walk->lowest[next]);
    }
    if (walk->lowest[visit->vertex] == visit->number)
        close_component(walk, visit->vertex);
    g_array_set_size(walk->path, walk->path->len - 1);
}

void fmc_street_graph_find_components(FmcStreetGraph *graph)
{
    graph->components = g_new(guint, graph->vertex_count + 1);
    memset(graph->components, 0xff, graph->vertex_count * sizeof(guint));
    g_autofree guint *lowest = g_new0(guint, graph->vertex_count + 1);
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(Visit));
    g_autoptr(GArray) waiting = g_array_new(FALSE, FALSE, sizeof(guint));
    Walk walk = {graph, lowest, path, waiting, g_array_new(FALSE, FALSE, sizeof(guint))};
    for (guint vertex = 0; vertex < graph->vertex_count; vertex++) {
        if (lowest[vertex] == 0)
            enter(&walk, vertex);
        while (path->len > 0)
            step(&walk);
    }
    graph->component_sizes = (guint *)g_array_free(walk.sizes, FALSE);
}
