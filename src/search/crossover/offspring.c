#include "search/crossover/offspring.h"

#include <string.h>

void fmc_offspring_init(FmcOffspring *offspring, const FmcCandidateGraph *graph)
{
    gsize count = graph->node_count;
    *offspring = (FmcOffspring){
        .mates = g_new(int, 2 * count),
        .cuts = g_new(int, count),
        .cycles = g_new(FmcCycle, count),
        .far_ends = g_new(int, count),
        .marks = g_new0(guint8, count),
        .listed = g_new(int, count),
    };
    memset(offspring->mates, -1, 2 * count * sizeof(int));
}

void fmc_offspring_clear(FmcOffspring *offspring)
{
    g_free(offspring->mates);
    g_free(offspring->cuts);
    g_free(offspring->cycles);
    g_free(offspring->far_ends);
    g_free(offspring->marks);
    g_free(offspring->listed);
}

void fmc_offspring_reset(FmcOffspring *offspring, const FmcTourArray *parent)
{
    for (int i = 0; i < offspring->cut_count; i++) {
        int node = offspring->parent->order[offspring->cuts[i]];
        int ahead = offspring->parent->nodes[node].link[FMC_FORWARD];
        offspring->mates[fmc_port(node, FMC_FORWARD)] = -1;
        offspring->mates[fmc_port(ahead, FMC_BACKWARD)] = -1;
    }
    offspring->parent = parent;
    offspring->cut_count = offspring->cycle_count = offspring->tour_count = 0;
}

void fmc_offspring_join(FmcOffspring *offspring, int port, int other)
{
    offspring->mates[port] = other;
    offspring->mates[other] = port;
}

void fmc_offspring_cut(FmcOffspring *offspring, int port)
{
    if (offspring->mates[port] >= 0)
        return;
    const FmcTourArray *parent = offspring->parent;
    int other = fmc_offspring_across(offspring, port);
    fmc_offspring_join(offspring, port, other);

    const FmcArrayNode *behind =
        &parent->nodes[fmc_port_node(fmc_port_way(port) == FMC_FORWARD ? port : other)];
    int slot = offspring->cut_count++;
    for (; slot > 0 && offspring->cuts[slot - 1] > behind->position; slot--)
        offspring->cuts[slot] = offspring->cuts[slot - 1];
    offspring->cuts[slot] = behind->position;
    /* So that no path wraps round the end of its tour's part of the array. */
    fmc_offspring_cut(offspring, fmc_port(parent->tours[behind->tour].first, FMC_BACKWARD));
}

/* The first node of the path that ends at this cut. */
static int path_start(const FmcOffspring *offspring, int cut)
{
    const FmcTourArray *parent = offspring->parent;
    int start = parent->starts[parent->nodes[parent->order[offspring->cuts[cut]]].tour];
    return parent->order[cut > 0 ? MAX(start, offspring->cuts[cut - 1] + 1) : start];
}

static int exit_of(const FmcOffspring *offspring, int entry)
{
    return fmc_port(offspring->far_ends[fmc_port_node(entry)], !fmc_port_way(entry));
}

/* A cycle that has come from one head to another is two tours. Closes the first of them. */
static void part_at_head(FmcOffspring *offspring, int home, int arrival)
{
    fmc_offspring_cut(offspring, arrival);
    int last_of_first = offspring->mates[arrival];
    fmc_offspring_join(offspring, arrival, offspring->mates[home]);
    fmc_offspring_join(offspring, home, last_of_first);
}

/* Takes the mark off the first node of each path that it passes. Returns FALSE if it met a second
 * head, and so changed the paths. */
static gboolean trace_cycle(FmcOffspring *offspring, int start, int tour)
{
    const FmcTourArray *parent = offspring->parent;
    FmcCycle cycle = {fmc_port(start, FMC_BACKWARD), .tour = tour};
    int entry = cycle.entry;
    do {
        int exit = exit_of(offspring, entry);
        gboolean forward = fmc_port_way(exit) == FMC_FORWARD;
        int first = fmc_port_node(forward ? entry : exit);
        int last = fmc_port_node(forward ? exit : entry);
        if (first != start && fmc_graph_is_head(parent->graph, first)) {
            part_at_head(offspring, cycle.entry, fmc_port(first, fmc_port_way(entry)));
            return FALSE;
        }
        offspring->marks[first] = FALSE;
        entry = offspring->mates[exit];
        cycle.count += parent->nodes[last].position - parent->nodes[first].position + 1;
        cycle.length +=
            parent->nodes[last].reach - parent->nodes[first].reach +
            fmc_graph_work(parent->graph, first) +
            fmc_graph_distance(parent->graph, fmc_port_node(exit), fmc_port_node(entry));
    } while (entry != cycle.entry);
    offspring->cycles[offspring->cycle_count++] = cycle;
    return TRUE;
}

gboolean fmc_offspring_find_cycles(FmcOffspring *offspring)
{
    const FmcTourArray *parent = offspring->parent;
    int *starts = offspring->listed;
    for (int cut = 0; cut < offspring->cut_count; cut++) {
        int first = starts[cut] = path_start(offspring, cut);
        int last = parent->order[offspring->cuts[cut]];
        offspring->far_ends[first] = last;
        offspring->far_ends[last] = first;
        offspring->marks[first] = TRUE;
    }
    gboolean apart = TRUE;
    offspring->cycle_count = 0;
    for (int cut = 0; cut < offspring->cut_count; cut++) {
        int tour = parent->nodes[starts[cut]].tour;
        if (starts[cut] != parent->tours[tour].first)
            continue;
        if (!offspring->marks[starts[cut]])
            apart = FALSE;
        else if (!trace_cycle(offspring, starts[cut], tour))
            return fmc_offspring_find_cycles(offspring);
    }
    offspring->tour_count = offspring->cycle_count;
    for (int cut = 0; cut < offspring->cut_count; cut++)
        if (offspring->marks[starts[cut]])
            trace_cycle(offspring, starts[cut], FMC_UNROUTED);
    return apart;
}

int fmc_offspring_list_cycle(const FmcOffspring *offspring, const FmcCycle *cycle, int *nodes)
{
    const FmcTourArray *parent = offspring->parent;
    int count = 0;
    int entry = cycle->entry;
    do {
        int exit = exit_of(offspring, entry);
        int step = fmc_port_way(exit) == FMC_FORWARD ? 1 : -1;
        int end = parent->nodes[fmc_port_node(exit)].position + step;
        for (int i = parent->nodes[fmc_port_node(entry)].position; i != end; i += step)
            nodes[count++] = parent->order[i];
        entry = offspring->mates[exit];
    } while (entry != cycle->entry);
    return count;
}

void fmc_offspring_write(const FmcOffspring *offspring, FmcTourArray *array)
{
    const FmcTourArray *parent = offspring->parent;
    for (int tour = 0, next = 0; tour < parent->graph->problem->m; tour++) {
        int *nodes = array->order + array->starts[tour];
        int count = parent->starts[tour + 1] - parent->starts[tour];
        if (next < offspring->tour_count && offspring->cycles[next].tour == tour)
            count = fmc_offspring_list_cycle(offspring, &offspring->cycles[next++], nodes);
        else
            memcpy(nodes, parent->order + parent->starts[tour], count * sizeof(int));
        array->starts[tour + 1] = array->starts[tour] + count;
    }
    fmc_tour_array_measure(array);
}
