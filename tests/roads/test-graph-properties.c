/* The graph, its components, the search and the snapping, each against a plain version. */
#include "model/distance.h"
#include "roads/awkward.h"
#include "roads/search.h"
#include "roads/stops.h"

#include <string.h>

enum {
    PLACES = 7,
};

static FmcExtract *read_awkward(guint64 seed)
{
    g_autoptr(Town) town = awkward_town_new(seed);
    return town_read(town);
}

static const FmcStreetGraph *graph_of(FmcExtract *extract, gboolean by_time)
{
    return fmc_extract_get_graph(extract, FMC_TRAVEL_CAR, by_time, NULL);
}

static double metres_between(FmcXY a, FmcXY b)
{
    g_autoptr(FmcPoints) pair = fmc_points_new(2, FMC_METRIC_GREAT_CIRCLE);
    pair->xy[0] = a;
    pair->xy[1] = b;
    return 1000 * fmc_distance(pair, FALSE, 0, 1);
}

static FmcXY vertex_at(const FmcStreetGraph *graph, guint vertex)
{
    return fmc_location_degrees(graph->locations[vertex]);
}

static gboolean has_arc(const FmcStreetGraph *graph, FmcXY from, FmcXY to)
{
    for (guint v = 0; v < graph->vertex_count; v++)
        for (guint arc = graph->first_arcs[v]; arc < graph->first_arcs[v + 1]; arc++)
            if (fmc_xy_distance(vertex_at(graph, v), from) == 0 &&
                fmc_xy_distance(vertex_at(graph, graph->arcs[arc].to), to) == 0)
                return fabs(graph->arcs[arc].cost - 100 * metres_between(from, to)) < 1;
    return FALSE;
}

static void arcs_are_the_streets(guint64 seed, FmcRandom *random)
{
    g_autoptr(Town) town = awkward_town_new(seed);
    g_autoptr(GString) file =
        fmc_random_below(random, 2) ? town_xml(town) : town_pbf(town, (TownPbf){0});
    g_autoptr(FmcExtract) extract = town_read_bytes(file, "town", NULL);
    const FmcStreetGraph *graph = graph_of(extract, FALSE);
    guint arcs = 0;
    for (guint i = 0; i < 2 * town->ways->len; i++) {
        const TownWay *way = &g_array_index(town->ways, TownWay, i / 2);
        if (strstr(way->tags, i % 2 ? "oneway=yes" : "oneway=-1"))
            continue;
        const TownNode *nodes = (const TownNode *)town->nodes->data;
        g_assert_true(
            has_arc(graph, town_degrees(nodes[g_array_index(way->nodes, int, i % 2) - 1].at),
                    town_degrees(nodes[g_array_index(way->nodes, int, 1 - i % 2) - 1].at)));
        arcs++;
    }
    g_assert_cmpuint(graph->first_arcs[graph->vertex_count], ==, arcs);
}

/* INFINITY against the traffic. */
static double plain_part(const FmcStreetGraph *graph, const FmcSegment *segment, double from,
                         double to)
{
    if (from == to)
        return 0;
    double speed = graph->streets[segment->street].rules.speeds[FMC_TRAVEL_CAR][to < from];
    if (speed == 0)
        return INFINITY;
    double whole =
        graph->by_time ? round(segment->centimetres * 36.0 / speed) : segment->centimetres;
    return fabs(round(whole * to) - round(whole * from));
}

/* Floyd and Warshall's, between all vertices. */
static double *plain_costs(const FmcStreetGraph *graph)
{
    gsize n = graph->vertex_count;
    double *costs = g_new0(double, n *n);
    for (gsize i = 0; i < n * n; i++)
        costs[i] = i / n == i % n ? 0 : INFINITY;
    for (guint s = 0; s < graph->segment_count; s++) {
        const FmcSegment *segment = &graph->segments[s];
        double *there = &costs[segment->from * n + segment->to];
        double *back = &costs[segment->to * n + segment->from];
        *there = fmin(*there, plain_part(graph, segment, 0, 1));
        *back = fmin(*back, plain_part(graph, segment, 1, 0));
    }
    for (gsize via = 0; via < n; via++)
        for (gsize a = 0; a < n; a++)
            for (gsize b = 0; b < n; b++)
                costs[a * n + b] = fmin(costs[a * n + b], costs[a * n + via] + costs[via * n + b]);
    return costs;
}

static guint end_of(const FmcSegment *segment, double share)
{
    return share == 1 ? segment->to : segment->from;
}

static double plain_cost(const FmcStreetGraph *graph, const double *costs, FmcSnap from, FmcSnap to)
{
    double best =
        from.segment == to.segment ? plain_part(graph, to.segment, from.share, to.share) : INFINITY;
    for (int out = 0; out < 2; out++)
        for (int in = 0; in < 2; in++)
            best = fmin(best, plain_part(graph, from.segment, from.share, out) +
                                  costs[end_of(from.segment, out) * graph->vertex_count +
                                        end_of(to.segment, in)] +
                                  plain_part(graph, to.segment, in, to.share));
    return best;
}

static void components_reach_each_other(guint64 seed, FmcRandom *random)
{
    g_autoptr(FmcExtract) extract = read_awkward(seed);
    const FmcStreetGraph *graph = graph_of(extract, FALSE);
    g_autofree double *costs = plain_costs(graph);
    gsize n = graph->vertex_count;
    for (gsize a = 0; a < n; a++) {
        guint size = 0;
        for (gsize b = 0; b < n; b++) {
            gboolean joined = costs[a * n + b] + costs[b * n + a] < INFINITY;
            g_assert_cmpint(graph->components[a] == graph->components[b], ==, joined);
            size += joined;
        }
        g_assert_cmpuint(graph->component_sizes[graph->components[a]], ==, size);
    }
}

static void assert_way(const FmcStreetGraph *graph, const GArray *way, FmcSnap from, FmcSnap to,
                       double cost)
{
    const FmcStretch *parts = (const FmcStretch *)way->data;
    g_assert_cmpint(way->len > 0, ==, cost < INFINITY);
    if (way->len == 0)
        return;
    g_assert_true(parts[0].segment == from.segment && parts[0].from == from.share);
    g_assert_true(parts[way->len - 1].segment == to.segment && parts[way->len - 1].to == to.share);
    double sum = 0;
    for (guint i = 0; i < way->len; i++) {
        sum += plain_part(graph, parts[i].segment, parts[i].from, parts[i].to);
        if (i > 0)
            g_assert_cmpuint(end_of(parts[i - 1].segment, parts[i - 1].to), ==,
                             end_of(parts[i].segment, parts[i].from));
    }
    g_assert_cmpfloat(sum, ==, cost);
}

static void assert_searches(const FmcStreetGraph *graph, FmcRandom *random)
{
    g_autofree double *costs = plain_costs(graph);
    FmcSnap places[PLACES];
    for (int i = 0; i < PLACES; i++) {
        places[i].segment = &graph->segments[fmc_random_below(random, (int)graph->segment_count)];
        places[i].share = i % 2 ? fmc_random_unit(random) : fmc_random_below(random, 2);
    }
    g_autoptr(FmcWaySearch) search = fmc_way_search_new(graph, TRUE);
    for (int from = 0; from < PLACES; from++) {
        fmc_way_search_start(search, &places[from]);
        for (int to = 0; to < PLACES; to++) {
            double cost = plain_cost(graph, costs, places[from], places[to]);
            g_assert_cmpfloat(fmc_way_search_cost_to(search, &places[to]), ==,
                              fmin(cost, FMC_NO_WAY));
            g_autoptr(GArray) way = fmc_way_search_stretches_to(search, &places[to]);
            assert_way(graph, way, places[from], places[to], cost);
        }
    }
}

static void ways_are_cheapest(guint64 seed, FmcRandom *random)
{
    g_autoptr(FmcExtract) extract = read_awkward(seed);
    FmcStreetGraph graph = *graph_of(extract, fmc_random_below(random, 2));
    assert_searches(&graph, random);
    /* The mean sets the buckets' span, which must not matter: here most arcs overshoot the ring of
     * buckets, and then all fall in one. */
    graph.mean_cost = 0;
    assert_searches(&graph, random);
    graph.mean_cost = G_MAXINT32;
    assert_searches(&graph, random);
}

static FmcPoints *random_stops(FmcRandom *random)
{
    FmcXY places[PLACES];
    for (int i = 0; i < PLACES; i++) {
        double grain = i % 2 ? 1 : 125;
        places[i].x = grain * floor((1400 * fmc_random_unit(random) - 200) / grain);
        places[i].y = grain * floor((1400 * fmc_random_unit(random) - 200) / grain);
    }
    return town_stops(places, PLACES);
}

/* By a search in thirds, along great circles. */
static double plain_gap(const FmcStreetGraph *graph, const FmcSegment *segment, FmcXY stop)
{
    FmcXY a = vertex_at(graph, segment->from);
    FmcXY b = vertex_at(graph, segment->to);
    while (fmc_xy_distance(a, b) > 1e-7) {
        FmcXY near_a = fmc_xy_towards(a, b, 1 / 3.0);
        FmcXY near_b = fmc_xy_towards(a, b, 2 / 3.0);
        if (metres_between(stop, near_a) < metres_between(stop, near_b))
            b = near_b;
        else
            a = near_a;
    }
    return metres_between(stop, a);
}

static double tunnel_penalty(const FmcStreetGraph *graph, const FmcSegment *segment)
{
    return graph->streets[segment->street].rules.no_stopping ? 50 : 0;
}

static void snaps_are_nearest(guint64 seed, FmcRandom *random)
{
    g_autoptr(FmcExtract) extract = read_awkward(seed);
    const FmcStreetGraph *graph = graph_of(extract, FALSE);
    g_autoptr(FmcPoints) stops = random_stops(random);
    double reach = fmc_random_below(random, 2) ? INFINITY : 400 * fmc_random_unit(random);
    guint component = fmc_random_below(random, 2) ? FMC_ANY_COMPONENT : graph->components[0];
    g_autofree FmcSnap *snaps = fmc_snap_stops(graph, stops->xy, PLACES, reach, component, NULL);
    for (int i = 0; i < PLACES; i++) {
        double best = INFINITY;
        for (const FmcSegment *s = graph->segments; s < graph->segments + graph->segment_count;
             s++) {
            double gap = plain_gap(graph, s, stops->xy[i]);
            if (gap <= reach &&
                (component == FMC_ANY_COMPONENT || (graph->components[s->from] == component &&
                                                    graph->components[s->to] == component)))
                best = fmin(best, gap + tunnel_penalty(graph, s));
        }
        const FmcSegment *found = snaps[i].segment;
        g_assert_cmpint(found != NULL, ==, best < INFINITY);
        if (!found)
            continue;
        g_assert_cmpfloat_with_epsilon(snaps[i].metres + tunnel_penalty(graph, found), best,
                                       0.02 + 5e-4 * best);
        /* A place within half a metre of a junction moves to it. */
        g_assert_cmpfloat_with_epsilon(metres_between(stops->xy[i], snaps[i].at), snaps[i].metres,
                                       0.52 + 5e-4 * best);
        FmcXY at = fmc_xy_towards(vertex_at(graph, found->from), vertex_at(graph, found->to),
                                  snaps[i].share);
        g_assert_cmpfloat(metres_between(at, snaps[i].at), <, 1e-3);
    }
}

static void table_is_finite_or_refused(guint64 seed, FmcRandom *random)
{
    g_autoptr(FmcExtract) extract = read_awkward(seed);
    g_autoptr(FmcPoints) stops = random_stops(random);
    FmcRoadChoice choice = {FMC_TRAVEL_CAR, fmc_random_below(random, 2), FMC_MAX_REACH};
    const FmcStreetGraph *graph = graph_of(extract, choice.by_time);
    gboolean has_round_trip = FALSE;
    for (guint v = 0; v < graph->vertex_count; v++)
        has_round_trip |= graph->component_sizes[graph->components[v]] > 1;
    g_autoptr(FmcPoints) points = fmc_roads_measure(extract, stops, choice, NULL, NULL, NULL);
    g_assert_cmpint(points != NULL, ==, has_round_trip);
    if (!points)
        return;
    g_autofree FmcSnap *snaps =
        fmc_place_stops(extract, graph, stops, choice.reach, NULL, NULL, NULL);
    g_autofree double *costs = plain_costs(graph);
    for (int i = 0; i < PLACES * PLACES; i++) {
        double cost = plain_cost(graph, costs, snaps[i / PLACES], snaps[i % PLACES]);
        g_assert_true(isfinite(cost));
        g_assert_cmpfloat(points->matrix[i], ==, cost / (choice.by_time ? 60000 : 100000));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    awkward_add_test("/graph/arcs-are-the-streets", arcs_are_the_streets);
    awkward_add_test("/graph/components-reach-each-other", components_reach_each_other);
    awkward_add_test("/graph/ways-are-cheapest", ways_are_cheapest);
    awkward_add_test("/graph/snaps-are-nearest", snaps_are_nearest);
    awkward_add_test("/graph/table-is-finite-or-refused", table_is_finite_or_refused);
    return g_test_run();
}
