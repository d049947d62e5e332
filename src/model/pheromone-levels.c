#include "model/pheromone-levels.h"

int fmc_pheromone_kind_count(const FmcSettings *settings)
{
    return CLAMP(fmc_settings_get_int(settings, FMC_SETTING_TRAILS), 1, FMC_PHEROMONE_KINDS);
}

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

void fmc_pheromone_levels_note_weakest(FmcPheromoneLevels *levels)
{
    levels->weakest = 1;
    for (int i = 0; i < levels->count; i++)
        levels->weakest = MIN(levels->weakest, levels->edges[i].level);
}
