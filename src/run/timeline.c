#include "run/timeline.h"

#include <math.h>

struct FmcTimeline {
    GPtrArray *snapshots;
    int max_count;
    gsize max_bytes;
    gsize bytes;
};

static gsize solution_size(const FmcSolution *solution)
{
    if (!solution)
        return 0;
    return solution->starts[solution->m] * sizeof(int) +
           solution->m * (sizeof(int) + sizeof(double));
}

static gsize trace_size(const FmcTrace *trace)
{
    if (!trace)
        return 0;
    gsize size = trace->deposits->len * sizeof(FmcDeposit) + solution_size(trace->source) +
                 solution_size(trace->built) + solution_size(trace->polished);
    for (guint i = 0; i < trace->decisions->len; i++) {
        const GArray *options = g_array_index(trace->decisions, FmcDecision, i).options;
        size += sizeof(FmcDecision) + (options ? options->len * sizeof(FmcOption) : 0);
    }
    return size;
}

static gsize ants_size(const FmcAnts *ants)
{
    if (!ants || ants->walked->len == 0)
        return 0;
    return (ants->walked->len + ants->deposited->len) * solution_size(ants->walked->pdata[0]);
}

/* What snapshots share is counted in each, which errs on the safe side. */
static gsize snapshot_size(const FmcSnapshot *snapshot)
{
    gsize size = sizeof *snapshot + snapshot->history->samples->len * sizeof(FmcSample) +
                 solution_size(snapshot->best) + solution_size(snapshot->iteration_best) +
                 trace_size(snapshot->trace) + ants_size(snapshot->ants);
    gsize n = snapshot->problem->n;
    size += ((snapshot->best_colours != NULL) + (snapshot->iteration_colours != NULL)) * n *
            sizeof(int);
    if (snapshot->territories)
        size += n * snapshot->territories->width * sizeof(FmcClaim);
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
        if (snapshot->pheromone[kind])
            size += snapshot->pheromone[kind]->count * sizeof(FmcEdgeLevel);
    return snapshot->firmness ? size + n * sizeof(float) : size;
}

FmcTimeline *fmc_timeline_new(int max_count, gsize max_bytes)
{
    FmcTimeline *timeline = g_new0(FmcTimeline, 1);
    timeline->snapshots = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_snapshot_unref);
    timeline->max_count = max_count;
    timeline->max_bytes = max_bytes;
    return timeline;
}

void fmc_timeline_free(FmcTimeline *timeline)
{
    g_ptr_array_unref(timeline->snapshots);
    g_free(timeline);
}

int fmc_timeline_count(const FmcTimeline *timeline)
{
    return (int)timeline->snapshots->len;
}

FmcSnapshot *fmc_timeline_at(const FmcTimeline *timeline, int index)
{
    g_return_val_if_fail(index >= 0 && index < fmc_timeline_count(timeline), NULL);
    return g_ptr_array_index(timeline->snapshots, index);
}

static gint64 iteration_at(const FmcTimeline *timeline, int index)
{
    const FmcSnapshot *snapshot = g_ptr_array_index(timeline->snapshots, index);
    return snapshot->iteration;
}

static void remove_at(FmcTimeline *timeline, int index)
{
    timeline->bytes -= snapshot_size(g_ptr_array_index(timeline->snapshots, index));
    g_ptr_array_remove_index(timeline->snapshots, index);
}

/* The inner snapshot whose loss leaves the smallest gap, in square roots of the iteration. */
static int most_crowded(const FmcTimeline *timeline)
{
    int crowded = 1;
    double smallest = INFINITY;
    for (int i = 1; i + 1 < fmc_timeline_count(timeline); i++) {
        double gap = sqrt((double)iteration_at(timeline, i + 1)) -
                     sqrt((double)iteration_at(timeline, i - 1));
        if (gap <= smallest) {
            smallest = gap;
            crowded = i;
        }
    }
    return crowded;
}

void fmc_timeline_add(FmcTimeline *timeline, FmcSnapshot *snapshot)
{
    fmc_snapshot_ref(snapshot);
    for (int i = fmc_timeline_count(timeline) - 1;
         i >= 0 && iteration_at(timeline, i) >= snapshot->iteration; i--)
        remove_at(timeline, i);
    g_ptr_array_add(timeline->snapshots, snapshot);
    timeline->bytes += snapshot_size(snapshot);

    while (fmc_timeline_count(timeline) > 2 && (timeline->bytes > timeline->max_bytes ||
                                                fmc_timeline_count(timeline) > timeline->max_count))
        remove_at(timeline, most_crowded(timeline));
}

FmcSnapshot *fmc_timeline_nearest(const FmcTimeline *timeline, gint64 iteration)
{
    FmcSnapshot *nearest = NULL;
    for (int i = 0; i < fmc_timeline_count(timeline); i++)
        if (!nearest ||
            ABS(iteration_at(timeline, i) - iteration) < ABS(nearest->iteration - iteration))
            nearest = fmc_timeline_at(timeline, i);
    return nearest;
}
