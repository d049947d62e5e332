#include "search/crossover/crossover.h"

enum {
    MOST_CYCLES = 40,
    /* Where the bits of each solution's two edges stand in `unused`. */
    PARENT = 0,
    DONOR = 2,
    NO_WAY = -1,
};

static const double HOPEFUL_SHARE = 0.5; /* of the best gain so far, that a cycle must save */
static const double LEAST_GAIN_IN_EDGES = 1e-7;

typedef struct {
    FmcCrossover *memory;
    const FmcTourArray *parent, *donor;
    const FmcCost *cost;
    FmcRandom *random;
    int cycles;
    double best_gain;
} Mating;

FmcCrossover *fmc_crossover_new(const FmcCandidateGraph *graph)
{
    FmcCrossover *crossover = g_new(FmcCrossover, 1);
    fmc_offspring_init(&crossover->best, graph);
    fmc_offspring_init(&crossover->trial, graph);
    crossover->unused = g_new(guint8, graph->node_count);
    crossover->differing = g_new(int, graph->node_count);
    crossover->walk = g_new(FmcAlternation, graph->node_count);
    crossover->step_at = g_new0(int, graph->node_count);
    return crossover;
}

void fmc_crossover_free(FmcCrossover *crossover)
{
    fmc_offspring_clear(&crossover->best);
    fmc_offspring_clear(&crossover->trial);
    g_free(crossover->unused);
    g_free(crossover->differing);
    g_free(crossover->walk);
    g_free(crossover->step_at);
    g_free(crossover);
}

/* A bit for each way in which `links` lead where `others` do not. */
static int differences(const int *links, const int *others, gboolean one_way)
{
    int forward = (links[0] != others[0]) & (one_way | (links[0] != others[1]));
    int backward = (links[1] != others[1]) & (one_way | (links[1] != others[0]));
    return forward << FMC_FORWARD | backward << FMC_BACKWARD;
}

static int list_differing(const Mating *mating)
{
    const FmcCandidateGraph *graph = mating->parent->graph;
    int count = 0;
    for (int node = 0; node < graph->node_count; node++) {
        const int *own = mating->parent->nodes[node].link;
        const int *given = mating->donor->nodes[node].link;
        int unused = differences(own, given, graph->one_way) << PARENT |
                     differences(given, own, graph->one_way) << DONOR;
        mating->memory->unused[node] = unused;
        mating->memory->differing[count] = node;
        count += unused != 0;
    }
    return count;
}

/* Draws an unused edge of one solution at the node, and uses it up. To keep their direction,
 * one-way edges are followed forward in the parent and backward in the donor. */
static int take_edge(const Mating *mating, int whose, int node)
{
    guint8 *unused = mating->memory->unused;
    int ways = unused[node] >> whose & 3;
    if (mating->parent->graph->one_way)
        ways &= 1 << (whose == PARENT ? FMC_FORWARD : FMC_BACKWARD);
    if (ways == 0)
        return NO_WAY;
    int way = ways == 3 ? fmc_random_below(mating->random, 2) : ways >> 1;
    int other = (whose == PARENT ? mating->parent : mating->donor)->nodes[node].link[way];
    unused[node] &= ~(1 << (whose + way));
    unused[other] &= ~(1 << (whose + !way));
    return way;
}

static double gain_of(const FmcOffspring *offspring, const FmcCost *cost)
{
    const FmcTourArray *parent = offspring->parent;
    const FmcProblem *problem = parent->graph->problem;
    double gain = 0;
    for (int i = 0; i < offspring->tour_count; i++) {
        const FmcCycle *cycle = &offspring->cycles[i];
        int size = cycle->count - parent->graph->has_heads;
        if (size < problem->min_points || size > problem->max_points[cycle->tour])
            return 0;
        double was = parent->tours[cycle->tour].length;
        gain -= fmc_cost_rise(cost, was, cycle->length - was);
    }
    return gain;
}

static void try_cycle(Mating *mating, const FmcAlternation *steps, int count)
{
    FmcOffspring *trial = &mating->memory->trial;
    mating->cycles++;
    double saving = 0;
    const FmcArrayNode *nodes = mating->parent->nodes;
    gboolean trades = FALSE;
    for (int i = 0; i < count; i++) {
        saving += steps[i].saving;
        trades |=
            nodes[fmc_port_node(steps[i].from)].tour != nodes[fmc_port_node(steps[0].from)].tour;
    }
    /* Merging subtours seldom saves more, and takes most of the time. A trade between tours may
     * pay by evening them out. */
    if (saving <= mating->best_gain * HOPEFUL_SHARE && !trades)
        return;

    fmc_offspring_reset(trial, mating->parent);
    for (int i = 0; i < count; i++)
        fmc_offspring_cut(trial, steps[i].from);
    for (int i = 0; i < count; i++)
        fmc_offspring_join(trial, steps[i].to, steps[(i + 1) % count].from);
    double gain = fmc_offspring_merge_subtours(trial, saving) ? gain_of(trial, mating->cost) : 0;
    if (gain > mating->best_gain) {
        mating->best_gain = gain;
        FmcOffspring beaten = mating->memory->best;
        mating->memory->best = *trial;
        *trial = beaten;
    }
}

/* Whenever the walk comes back to a node that it has left, it has closed a cycle. */
static void walk_from(Mating *mating, int node)
{
    const FmcCandidateGraph *graph = mating->parent->graph;
    FmcAlternation *walk = mating->memory->walk;
    int *step_at = mating->memory->step_at;
    for (int count = 0; mating->cycles < MOST_CYCLES;) {
        int out = take_edge(mating, PARENT, node);
        int middle = out == NO_WAY ? node : mating->parent->nodes[node].link[out];
        int on = out == NO_WAY ? NO_WAY : take_edge(mating, DONOR, middle);
        if (on == NO_WAY)
            return;
        int next = mating->donor->nodes[middle].link[on];
        step_at[node] = count;
        walk[count++] = (FmcAlternation){
            fmc_port(node, out),
            fmc_port(middle, !out),
            fmc_graph_leg(graph, node, middle, out) - fmc_graph_leg(graph, middle, next, on),
        };
        node = next;
        if (step_at[node] < count && fmc_port_node(walk[step_at[node]].from) == node) {
            try_cycle(mating, walk + step_at[node], count - step_at[node]);
            count = step_at[node];
        }
    }
}

double fmc_crossover_breed(FmcCrossover *crossover, const FmcTourArray *parent,
                           const FmcTourArray *donor, const FmcCost *cost, FmcRandom *random,
                           FmcTourArray *child)
{
    double least_gain = LEAST_GAIN_IN_EDGES * fmc_cost_unit(parent->graph, parent->tours);
    Mating mating = {crossover, parent, donor, cost, random, .best_gain = least_gain};
    for (int left = crossover->differing_count = list_differing(&mating);
         left > 0 && mating.cycles < MOST_CYCLES;) {
        int *drawn = &crossover->differing[fmc_random_below(random, left)];
        walk_from(&mating, *drawn);
        *drawn = crossover->differing[--left];
    }
    gboolean improved = mating.best_gain > least_gain;
    if (improved)
        fmc_offspring_write(&crossover->best, child);
    fmc_offspring_reset(&crossover->best, NULL);
    fmc_offspring_reset(&crossover->trial, NULL);
    return improved ? mating.best_gain : 0;
}
