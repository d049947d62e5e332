/* 2-opt*: two tours from the depot are cut, at a–b and c–d, and joined as a–c and b–d. */
#include "colony/hybrid/moves.h"

/* What is left of a tour on one side of a cut: the path from `end` to the depot. */
typedef struct {
    int end;
    int way;
    int size;
    double length;
} Tail;

static Tail measure_tail(const FmcRings *rings, int end, int way)
{
    Tail tail = {end, way};
    for (int node = end; !fmc_graph_is_head(rings->graph, node);
         node = fmc_rings_step(rings, node, way)) {
        tail.size++;
        tail.length += fmc_rings_leg(rings, node, way);
    }
    return tail;
}

static Tail other_tail(const FmcRings *rings, Tail tail)
{
    const FmcRing *ring = &rings->tours[fmc_rings_tour(rings, tail.end)];
    int way = !tail.way;
    return (Tail){fmc_rings_step(rings, tail.end, way), way, ring->size - tail.size,
                  ring->length - tail.length - fmc_rings_leg(rings, tail.end, way)};
}

/* Out from the head along one tail, and back along the other. Returns the count. */
static int list_tour(const FmcRings *rings, int tour, Tail out, Tail back, int *nodes)
{
    nodes[0] = rings->tours[tour].first;
    for (int i = 0, node = out.end; i < out.size; i++, node = fmc_rings_step(rings, node, out.way))
        nodes[out.size - i] = node;
    for (int i = 0, node = back.end; i < back.size;
         i++, node = fmc_rings_step(rings, node, back.way))
        nodes[out.size + 1 + i] = node;
    return out.size + back.size + 1;
}

static double try_joining(FmcSearch *search, Tail a, Tail c, double a_to_c, double b_to_d)
{
    FmcRings *rings = &search->rings;
    Tail b = other_tail(rings, a);
    Tail d = other_tail(rings, c);
    for (int turn = 0; turn < 2; turn++) {
        /* The limits may differ, so either salesman may have to take either tour. */
        int first = fmc_rings_tour(rings, turn == 0 ? a.end : c.end);
        int second = fmc_rings_tour(rings, turn == 0 ? c.end : a.end);
        if (!fmc_rings_allow(rings, first, a.size + c.size) ||
            !fmc_rings_allow(rings, second, b.size + d.size))
            continue;
        double first_saving = rings->tours[first].length - (a.length + a_to_c + c.length);
        double second_saving = rings->tours[second].length - (b.length + b_to_d + d.length);
        double gain = fmc_search_gain(search, first, first_saving) +
                      fmc_search_gain(search, second, second_saving);
        if (gain <= search->least_gain)
            return 0;

        int *nodes = search->scratch;
        int first_count = list_tour(rings, first, a, c, nodes);
        int second_count = list_tour(rings, second, b, d, nodes + first_count);
        fmc_rings_lay(rings, first, nodes, first_count);
        fmc_rings_lay(rings, second, nodes + first_count, second_count);
        fmc_search_wake_all(search, (int[]){a.end, b.end, c.end, d.end}, 4);
        return gain;
    }
    return 0;
}

static double try_cuts(FmcSearch *search, int a, int a_way, int c, double a_to_c)
{
    const FmcRings *rings = &search->rings;
    int b = fmc_rings_step(rings, a, a_way);
    for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++) {
        double b_to_d = fmc_graph_distance(search->graph, b, fmc_rings_step(rings, c, way));
        /* Measuring tails takes a walk, which only a shorter total is likely to repay. */
        if (a_to_c + b_to_d >= fmc_rings_leg(rings, a, a_way) + fmc_rings_leg(rings, c, way))
            continue;
        double gain = try_joining(search, measure_tail(rings, a, !a_way),
                                  measure_tail(rings, c, !way), a_to_c, b_to_d);
        if (gain > 0)
            return gain;
    }
    return 0;
}

double fmc_move_tails(FmcSearch *search, int a)
{
    const FmcRings *rings = &search->rings;
    const FmcCandidate *near = fmc_graph_candidates(search->graph, a);
    int tour = fmc_rings_tour(rings, a);
    if (!search->graph->has_depot || rings->tours[tour].size > FMC_LONGEST_REWRITE)
        return 0;
    for (int way = FMC_FORWARD; way <= FMC_BACKWARD; way++) {
        double leg = fmc_rings_leg(rings, a, way);
        for (int i = 0; i < search->graph->width && near[i].distance < leg; i++) {
            int c = fmc_search_any_copy(search, near[i].node);
            int other = fmc_rings_tour(rings, c);
            if (other == tour || rings->tours[other].size > FMC_LONGEST_REWRITE)
                continue;
            double gain = try_cuts(search, a, way, c, near[i].distance);
            if (gain > 0)
                return gain;
        }
    }
    return 0;
}
