#include "colony/aco/state.h"

#include "colony/aco/aco.h"
#include "model/edges.h"

#include <string.h>

enum {
    /* Mirroring a triangle a square at a time keeps its columns in the cache. */
    TILE = 32,
};

typedef struct {
    guint16 a, b;
    float level;
} Overwritten;

G_STATIC_ASSERT(FMC_ACO_MAX_POINTS <= G_MAXUINT16);

static float *level_at(const FmcPheromone *pheromone, int a, int b)
{
    return pheromone->levels + fmc_distance_matrix_edge(pheromone->distances, a, b);
}

static FmcSavedPheromone save_pheromone(const FmcPheromone *pheromone)
{
    int n = pheromone->distances->n;
    gsize count = fmc_saved_level_count(pheromone->distances->problem);
    float *levels = g_new(float, count + 1); /* never NULL, even for one point */
    for (int a = 1; a < n; a++)
        memcpy(levels + fmc_edge_count(a), level_at(pheromone, a, 0), a * sizeof *levels);
    float *other_way = levels + fmc_edge_count(n);
    for (int a = 1; a < n && pheromone->distances->directed; a++)
        for (int b = 0; b < a; b++)
            *other_way++ = *level_at(pheromone, b, a);
    return (FmcSavedPheromone){levels, pheromone->fade};
}

static void restore_pheromone(FmcPheromone *pheromone, const FmcSavedPheromone *saved)
{
    int n = pheromone->distances->n;
    gsize other_way = pheromone->distances->directed ? fmc_edge_count(n) : 0;
    pheromone->fade = saved->fade;
    for (int first = 0; first < n; first += TILE) {
        for (int a = first + 1; a < n; a++) {
            const float *row = saved->levels + fmc_edge_count(a);
            for (int b = first; b < MIN(a, first + TILE); b++) {
                *level_at(pheromone, a, b) = row[b];
                *level_at(pheromone, b, a) = row[other_way + b];
            }
        }
    }
}

FmcCheckpoint *fmc_aco_save(gpointer colony)
{
    const FmcAco *aco = colony;
    FmcCheckpoint *checkpoint = fmc_checkpoint_new();
    checkpoint->iteration = aco->iteration;
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
        if (aco->weights.pheromone[kind])
            checkpoint->pheromone[kind] = save_pheromone(aco->weights.pheromone[kind]);
    if (aco->clusters) {
        checkpoint->cluster_count = (gsize)aco->problem->n * aco->problem->m;
        checkpoint->clusters =
            g_memdup2(aco->clusters->levels, checkpoint->cluster_count * sizeof(float));
    }
    fmc_solution_set(&checkpoint->ants_best, aco->best);
    fmc_solution_set(&checkpoint->reported, aco->reported);
    checkpoint->convergence = aco->adaptation.convergence;
    checkpoint->idle = aco->adaptation.idle;
    return checkpoint;
}

static gboolean fits(const FmcAco *aco, const FmcCheckpoint *checkpoint)
{
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
        if (!aco->weights.pheromone[kind] != !checkpoint->pheromone[kind].levels)
            return FALSE;
    return checkpoint->cluster_count ==
           (aco->clusters ? (gsize)aco->problem->n * aco->problem->m : 0);
}

gboolean fmc_aco_restore(gpointer colony, const FmcCheckpoint *checkpoint)
{
    FmcAco *aco = colony;
    if (!fits(aco, checkpoint))
        return FALSE;
    aco->iteration = checkpoint->iteration;
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
        if (aco->weights.pheromone[kind])
            restore_pheromone(aco->weights.pheromone[kind], &checkpoint->pheromone[kind]);
    if (aco->clusters)
        memcpy(aco->clusters->levels, checkpoint->clusters,
               checkpoint->cluster_count * sizeof(float));
    fmc_weights_forget(&aco->weights);
    fmc_solution_set(&aco->best, checkpoint->ants_best);
    fmc_solution_set(&aco->reported, checkpoint->reported);
    aco->adaptation = (FmcAdaptation){checkpoint->convergence, checkpoint->idle};
    fmc_aco_set_exponents(aco);
    return TRUE;
}

void fmc_undo_log_clear(FmcUndoLog *log)
{
    g_clear_pointer(&log->best, fmc_solution_unref);
    g_clear_pointer(&log->reported, fmc_solution_unref);
    g_clear_pointer(&log->levels, g_array_unref);
}

void fmc_aco_note_start(FmcAco *aco)
{
    FmcUndoLog *log = &aco->undo;
    fmc_solution_set(&log->best, aco->best);
    fmc_solution_set(&log->reported, aco->reported);
    if (!log->levels)
        log->levels = g_array_new(FALSE, FALSE, sizeof(Overwritten));
    g_array_set_size(log->levels, 0);
}

void fmc_aco_note_edges(FmcAco *aco, const FmcSolution *solution)
{
    const FmcPheromone *route = aco->weights.pheromone[FMC_PHEROMONE_ROUTE];
    GArray *levels = aco->undo.levels;
    guint count = levels->len;
    g_array_set_size(levels, count + solution->starts[solution->m]);
    for (FmcEdge edge = {0}; fmc_next_edge(solution, &edge);)
        g_array_index(levels, Overwritten, count++) =
            (Overwritten){edge.a, edge.b, *level_at(route, edge.a, edge.b)};
    g_array_set_size(levels, count);
}

static void swap(FmcSolution **a, FmcSolution **b)
{
    FmcSolution *first = *a;
    *a = *b;
    *b = first;
}

/* The stopped iteration's solutions stay in the log, since its result still points to them. */
void fmc_aco_take_back(FmcAco *aco)
{
    FmcUndoLog *log = &aco->undo;
    swap(&aco->best, &log->best);
    swap(&aco->reported, &log->reported);
    FmcPheromone *route = aco->weights.pheromone[FMC_PHEROMONE_ROUTE];
    for (guint i = log->levels->len; i-- > 0;) {
        Overwritten old = g_array_index(log->levels, Overwritten, i);
        *level_at(route, old.a, old.b) = old.level;
        if (!aco->distances.directed)
            *level_at(route, old.b, old.a) = old.level;
    }
    fmc_weights_forget(&aco->weights);
}
