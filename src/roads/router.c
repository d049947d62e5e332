#include "roads/router.h"

#include "roads/search.h"

enum {
    MOST_STREETS_NAMED = 3,
    MOST_QUICK_VERTICES = 50000,
};

/* A street is named if it carries this much of a leg. */
#define LEAST_SHARE_NAMED 0.1

typedef struct {
    FmcRouter parent;
    FmcExtract *extract;
    const FmcStreetGraph *graph;
    FmcSnap *snaps;
} Router;

typedef struct {
    const char *name; /* equal names share their address */
    double km;
} Passage;

static void add_passage(GArray *passages, const char *name, double km)
{
    for (guint i = passages->len; i-- > 0;) {
        if (g_array_index(passages, Passage, i).name == name) {
            g_array_index(passages, Passage, i).km += km;
            return;
        }
    }
    Passage passage = {name, km};
    g_array_append_val(passages, passage);
}

static char *name_chief_streets(GArray *passages, double km)
{
    for (guint i = passages->len; i-- > 0;) {
        const Passage *passage = &g_array_index(passages, Passage, i);
        if (!passage->name || passage->km <= LEAST_SHARE_NAMED * km)
            g_array_remove_index(passages, i);
    }
    while (passages->len > MOST_STREETS_NAMED) {
        guint least = 0;
        for (guint i = 1; i < passages->len; i++)
            if (g_array_index(passages, Passage, i).km < g_array_index(passages, Passage, least).km)
                least = i;
        g_array_remove_index(passages, least);
    }
    GString *names = g_string_new(NULL);
    for (guint i = 0; i < passages->len; i++)
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "",
                               g_array_index(passages, Passage, i).name);
    return g_string_free(names, passages->len == 0);
}

static FmcXY end_of_stretch(const FmcStreetGraph *graph, const FmcStretch *stretch)
{
    guint vertex = stretch->to == 1 ? stretch->segment->to : stretch->segment->from;
    return fmc_location_degrees(graph->locations[vertex]);
}

static FmcLeg *find_leg(FmcRouter *parent, int from, int to)
{
    const Router *router = (Router *)parent;
    const FmcStreetGraph *graph = router->graph;
    g_autoptr(FmcWaySearch) search = fmc_way_search_new(graph, TRUE);
    fmc_way_search_start(search, &router->snaps[from]);
    g_autoptr(GArray) way = fmc_way_search_stretches_to(search, &router->snaps[to]);

    FmcLeg *leg = fmc_leg_new();
    g_autoptr(GArray) passages = g_array_new(FALSE, FALSE, sizeof(Passage));
    g_array_append_val(leg->path, router->snaps[from].at);
    for (guint i = 0; i < way->len; i++) {
        const FmcStretch *part = &g_array_index(way, FmcStretch, i);
        if (part->from == part->to)
            continue;
        FmcXY at = i + 1 < way->len ? end_of_stretch(graph, part) : router->snaps[to].at;
        g_array_append_val(leg->path, at);
        double km =
            fmc_part_cost(graph, part->segment, part->from, part->to, FALSE) / FMC_COSTS_A_KM;
        leg->km += km;
        leg->minutes +=
            fmc_part_cost(graph, part->segment, part->from, part->to, TRUE) / FMC_COSTS_A_MINUTE;
        add_passage(passages, graph->streets[part->segment->street].name, km);
    }
    leg->via = name_chief_streets(passages, leg->km);
    return leg;
}

static void router_free(FmcRouter *parent)
{
    Router *router = (Router *)parent;
    fmc_extract_unref(router->extract);
    g_free(router->snaps);
    g_free(router);
}

FmcRouter *fmc_router_new(FmcExtract *extract, const FmcStreetGraph *graph, FmcSnap *snaps)
{
    Router *router = g_new(Router, 1);
    *router = (Router){{find_leg, router_free, graph->vertex_count > MOST_QUICK_VERTICES},
                       fmc_extract_ref(extract),
                       graph,
                       snaps};
    return &router->parent;
}

FmcExtract *fmc_points_get_extract(const FmcPoints *points)
{
    const FmcRouter *router = points->roads ? points->roads->router : NULL;
    return router && router->find_leg == find_leg ? ((const Router *)router)->extract : NULL;
}
