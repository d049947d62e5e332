#include "model/pheromone-levels.h"

FmcPheromoneLevels *fmc_pheromone_levels_new(int capacity)
{
    return g_atomic_rc_box_alloc0(sizeof(FmcPheromoneLevels) + capacity * sizeof(FmcEdgeLevel));
}

FmcPheromoneLevels *fmc_pheromone_levels_ref(FmcPheromoneLevels *levels)
{
    return g_atomic_rc_box_acquire(levels);
}

void fmc_pheromone_levels_unref(FmcPheromoneLevels *levels)
{
    g_atomic_rc_box_release(levels);
}
