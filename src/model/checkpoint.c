#include "model/checkpoint.h"

FmcCheckpoint *fmc_checkpoint_new(void)
{
    return g_atomic_rc_box_new0(FmcCheckpoint);
}

FmcCheckpoint *fmc_checkpoint_ref(FmcCheckpoint *checkpoint)
{
    return g_atomic_rc_box_acquire(checkpoint);
}

static void checkpoint_clear(gpointer data)
{
    FmcCheckpoint *checkpoint = data;
    for (FmcPheromoneKind kind = 0; kind < FMC_PHEROMONE_KINDS; kind++)
        g_free(checkpoint->pheromone[kind].levels);
    g_free(checkpoint->clusters);
    g_clear_pointer(&checkpoint->best, fmc_solution_unref);
    g_clear_pointer(&checkpoint->ants_best, fmc_solution_unref);
    g_clear_pointer(&checkpoint->reported, fmc_solution_unref);
}

void fmc_checkpoint_unref(FmcCheckpoint *checkpoint)
{
    g_atomic_rc_box_release_full(checkpoint, checkpoint_clear);
}
